import type { RuffleHandle, RuffleShell } from 'ruffle-bindings';
import { failure, type Failure, messageOf } from '../diagnostics.js';
import type { PlayerOptions } from './player-types.js';
import { showContextMenu } from './ui/context-menu.js';
import type { PlayerView } from './ui/player-view.js';
import { VirtualKeyboard } from './ui/virtual-keyboard.js';

export interface ShellOptions {
  options: PlayerOptions;
  view: PlayerView;
  signal: AbortSignal;
  /** Runs something on the core, unless it has not started or has gone. */
  withCore<T>(action: (core: RuffleHandle) => T): T | undefined;
  onLoaded(frameRate: number): void;
  onFailure(failure: Failure): void;
}

export function crashFailure(error: unknown, file: string): Failure {
  const cure = 'Other movies play on. Ruffle may not support something that this one uses.';
  return failure(
    'emulator-crashed',
    `The emulator crashed in this movie (${messageOf(error)}). ${cure}`,
    file,
  );
}

/** What Ruffle's core asks of the player around it: the page's scripts, a menu, a keyboard and the full screen. */
export function createShell(shell: ShellOptions): RuffleShell {
  const { options, view, signal } = shell;
  const { scriptHost, url: file } = options;
  const keyboard = new VirtualKeyboard(view);
  const warn = (message: string): void =>
    options.report({ severity: 'warning', code: 'emulator-log', message, file });
  const isFullscreen = (): boolean => view.element.matches(':fullscreen');
  let menuSuppressed = false;

  const choose = (index: number | undefined): void => {
    shell.withCore((core) => {
      if (index === undefined) core.clear_custom_menu_items();
      else void core.run_context_menu_callback(index);
    });
  };
  const onContextMenu = (event: MouseEvent): void => {
    const suppressed = menuSuppressed;
    menuSuppressed = false;
    event.preventDefault();
    if (suppressed || options.stage?.menu === false) return;
    const items = shell.withCore((core) => core.prepare_context_menu());
    if (items?.length) showContextMenu(view.root, event, items, choose, signal);
  };
  view.element.addEventListener('contextmenu', onContextMenu, { signal });
  const onFullscreenChange = (): void => shell.withCore((core) => core.set_fullscreen(isFullscreen()));
  view.element.addEventListener('fullscreenchange', onFullscreenChange, { signal });

  return {
    onCallbackAvailable: (name) => signal.aborted || scriptHost?.callbackAdded(name),
    getObjectId: () => scriptHost?.objectId(),
    callFSCommand(command, args) {
      if (!signal.aborted) scriptHost?.fsCommand(command, args);
      return true;
    },
    setMetadata: ({ frameRate }) => shell.onLoaded(frameRate),
    panic: (error) => shell.onFailure(crashFailure(error, file)),
    displayRootMovieDownloadFailedMessage: (_invalidSwf, cause) =>
      shell.onFailure(
        failure('broken-movie', `The movie cannot be read (${cause}). Restore it from a backup.`, file),
      ),
    displayMessage: warn,
    displayUnsupportedVideo: (url) => warn(`The emulator cannot play the video ${url}.`),
    displayClipboardModal: () =>
      warn('The browser keeps the clipboard from menus. Paste with the keyboard instead.'),
    displayRestoredFromBfcacheMessage: () => undefined,
    // The core asks for this only when it runs many movies. A lost context is handled at the canvas.
    reloadWithCanvasRenderer: () => undefined,
    setFullscreen(fullscreen) {
      if (fullscreen === isFullscreen()) return;
      const change = fullscreen ? view.element.requestFullscreen() : document.exitFullscreen();
      change.catch((error: unknown) => {
        warn(`The browser refused the full screen (${messageOf(error)}).`);
        onFullscreenChange();
      });
    },
    openVirtualKeyboard: () => keyboard.open(),
    closeVirtualKeyboard: () => keyboard.close(),
    isVirtualKeyboardFocused: () => keyboard.focused,
    suppressContextMenu: () => (menuSuppressed = true),
  };
}
