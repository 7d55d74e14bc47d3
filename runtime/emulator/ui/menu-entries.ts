import type { MenuItem } from 'ruffle-bindings';
import { messageOf } from '../../diagnostics.js';
import type { SavedData } from '../saved-data/saved-data.js';
import { storeVolume } from '../saved-data/stored-volume.js';
import type { MenuCommand, MenuEntry } from './context-menu.js';
import type { FullScreen } from './full-screen.js';

/** What the menu can do beyond a movie's own items. */
export interface PlayerControls {
  volume: number;
  setVolume(volume: number): void;
  fullScreen: FullScreen;
  movieUrl: string;
  savedData: SavedData;
  /** Makes the core write its SharedObjects, as it does when the page closes. */
  saveNow(): void;
  restart: (between: () => void) => Promise<void>;
  warn(message: string): void;
}

/**
 * Where a movie's own items begin. The core lists its own first, and the last of those is a quality.
 * https://github.com/ruffle-rs/ruffle/blob/v0.6.0/core/src/context_menu.rs (`build_builtin_items`)
 */
export function firstOwnItem(items: readonly MenuItem[], builtIn: readonly MenuItem[]): number {
  return items.findIndex(({ caption }) => caption === builtIn.at(-1)?.caption) + 1;
}

function chooseFiles(use: (files: File[]) => void): void {
  const input = document.createElement('input');
  input.type = 'file';
  input.accept = '.sol,.zip';
  input.multiple = true;
  input.addEventListener('change', () => use([...input.files!]));
  input.click();
}

function savedDataEntries(controls: PlayerControls): MenuCommand[] {
  const { savedData: data, movieUrl, restart } = controls;
  const withFiles = (use: (module: typeof import('../saved-data/saved-files.js')) => unknown): void =>
    void import('../saved-data/saved-files.js')
      .then(use)
      .catch((error: unknown) => controls.warn(`Saved data could not be moved (${messageOf(error)}).`));
  let stored: boolean;
  try {
    controls.saveNow();
    stored = data.storedKeys().length > 0;
  } catch (error) {
    controls.warn(`The browser lets this page save nothing (${messageOf(error)}).`);
    return [];
  }
  if (!stored && data.usedKeys.size === 0) return [];
  return [
    {
      caption: 'Export saved data',
      enabled: stored,
      separatorBefore: true,
      choose: () => withFiles((module) => module.exportSavedData(data)),
    },
    {
      caption: 'Import saved data…',
      choose: () =>
        chooseFiles((files) =>
          withFiles((module) => module.importSavedData({ files, data, movieUrl, restart })),
        ),
    },
  ];
}

export function controlEntries(controls: PlayerControls): MenuEntry[] {
  const fullScreen: MenuCommand = {
    caption: controls.fullScreen.active ? 'Leave full screen' : 'Full screen',
    choose: () => controls.fullScreen.set(!controls.fullScreen.active),
  };
  return [
    {
      caption: 'Volume',
      separatorBefore: true,
      value: controls.volume,
      change(volume) {
        controls.setVolume(volume);
        try {
          storeVolume(controls.movieUrl, volume);
        } catch (error) {
          controls.warn(`The browser does not let this page remember the volume (${messageOf(error)}).`);
        }
      },
    },
    ...(document.fullscreenEnabled ? [fullScreen] : []),
    ...savedDataEntries(controls),
  ];
}
