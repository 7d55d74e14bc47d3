// `JavascriptPlayer` in https://github.com/ruffle-rs/ruffle/blob/v0.6.0/web/src/lib.rs
import type { MovieMetadata, RuffleShell } from 'ruffle-bindings';
import { failure, type Failure, messageOf } from '../diagnostics.js';
import type { MovieControls } from './movie-controls.js';
import type { PlayerOptions } from './player-types.js';
import type { PlayerView } from './ui/player-view.js';
import { VirtualKeyboard } from './ui/virtual-keyboard.js';

export interface ShellOptions extends MovieControls {
  options: PlayerOptions;
  view: PlayerView;
  signal: AbortSignal;
  onLoaded(metadata: MovieMetadata): void;
  onPanic(error: Error): void;
  onFailure(failure: Failure): void;
}

export function crashFailure(error: unknown, file: string): Failure {
  const advice = 'Other movies play on. Ruffle may not support something that this one uses.';
  return failure(
    'emulator-crashed',
    `The emulator crashed in this movie (${messageOf(error)}). ${advice}`,
    file,
  );
}

/** What Ruffle's core asks of the player around it: the page's scripts, a menu, a keyboard and the full screen. */
export function createShell(shell: ShellOptions): RuffleShell {
  const { options, view, signal, menu, fullScreen, warn } = shell;
  const { scriptHost, url: file } = options;
  const keyboard = new VirtualKeyboard(view);

  return {
    onCallbackAvailable: (name) => signal.aborted || scriptHost?.callbackAdded(name),
    getObjectId: () => scriptHost?.objectId(),
    callFSCommand(command, args) {
      if (!signal.aborted) scriptHost?.fsCommand(command, args);
      return true;
    },
    setMetadata: (metadata) => shell.onLoaded(metadata),
    panic: (error) => shell.onPanic(error),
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
    setFullscreen: (active) => fullScreen.set(active),
    openVirtualKeyboard: () => keyboard.open(),
    closeVirtualKeyboard: () => keyboard.close(),
    isVirtualKeyboardFocused: () => keyboard.focused,
    suppressContextMenu: () => (menu.suppressed = true),
  };
}
