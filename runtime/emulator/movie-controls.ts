import type { RuffleHandle } from 'ruffle-bindings';
import type { PlayerOptions } from './player-types.js';
import { FullScreen } from './ui/full-screen.js';
import type { PlayerControls } from './ui/menu-entries.js';
import { MovieMenu } from './ui/movie-menu.js';
import type { PlayerView } from './ui/player-view.js';

interface ControlParts extends Pick<PlayerControls, 'setVolume' | 'savedData' | 'saveNow' | 'restart'> {
  options: PlayerOptions;
  view: PlayerView;
  signal: AbortSignal;
  volume: () => number;
  withCore: <T>(action: (core: RuffleHandle) => T) => T | undefined;
}

export interface MovieControls {
  menu: MovieMenu;
  fullScreen: FullScreen;
  warn: (message: string) => void;
}

/** The menu and the full screen of one run. */
export function createControls({
  options,
  view,
  signal,
  volume,
  withCore,
  ...commands
}: ControlParts): MovieControls {
  const warn = (message: string): void =>
    options.report({ severity: 'warning', code: 'emulator-log', message, file: options.url });
  const fullScreen = new FullScreen({
    element: view.element,
    aspectRatio: options.stage?.fullScreenAspectRatio,
    onChange: (active) => withCore((core) => core.set_fullscreen(active)),
    warn,
    signal,
  });
  const controls = (): PlayerControls => ({
    ...commands,
    volume: volume(),
    fullScreen,
    movieUrl: options.url,
    warn,
  });
  return { menu: new MovieMenu({ options, view, signal, withCore, controls }), fullScreen, warn };
}
