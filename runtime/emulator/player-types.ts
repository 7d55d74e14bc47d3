import type { ScriptHost } from '../../bridge/script-host.js';
import type { Diagnostic, Report } from '../diagnostics.js';
import type { Settings } from '../settings.js';
import type { CoreFunctions } from './core/core-functions.js';
import type { FetchStep } from './fetch-step.js';
import type { StageOptions } from '../movie-description.js';

/** A magnified part of the player's box. `left` and `top` are fractions of the box's size. */
export interface Zoom {
  scale: number;
  left: number;
  top: number;
}

export type TimelineCommand = 'play' | 'stop' | 'rewind';

export type Answer = Uint8Array<ArrayBuffer> | ReadableStream<Uint8Array>;

export interface PlayerOptions {
  /** The player is appended to this element and fills its box. */
  container: HTMLElement;
  /** The movie's absolute URL, as the movie itself sees it. */
  url: string;
  /** Where the movie really came from. Default: `url`. */
  realUrl?: string;
  bytes: Uint8Array<ArrayBuffer>;
  /** The folder against which the movie's relative URLs resolve. Default: the page's. */
  base?: string;
  /** Decoded flashVars. They win over the URL's query string. */
  variables?: Readonly<Record<string, string>>;
  stage?: StageOptions;
  /** Without one, the movie has no ExternalInterface. */
  scriptHost?: ScriptHost;
  /** Whether the movie may open `javascript:` URLs and navigate `_self`, `_parent` or `_top`. Default: false. */
  trusted?: boolean;
  /** Default: `all`. It limits navigation and loading; the script host decides about calls. */
  networking?: 'all' | 'internal' | 'none';
  /** A further limit on the URLs that the movie may open. */
  allowsUrl?: (url: string) => boolean;
  /** Answers a request of this movie. Undefined sends it to the network. */
  intercept?: (url: string) => Answer | undefined | Promise<Answer | undefined>;
  /** Afterflash's own scripts for this movie. */
  setupMovie?: SetupMovie;
  /** A core has been instantiated for this player, and has no movie yet. */
  onCore?: (core: CoreFunctions) => void;
  /** Sees each of the movie's requests, and its response. */
  fetchStep?: FetchStep;
  /** This movie's exceptions to the page's settings. */
  settings?: Partial<Settings>;
  /** Default: the page's setting. */
  renderer?: Settings['renderer'];
  /** Default: the page's setting. Off for players whose owner pauses them. */
  pauseOutOfView?: boolean;
  /** The movie is one item of a banner, which has its own menu, tab stop and sound controls. */
  insideBanner?: boolean;
  /** The plugin's `play=false`: the main timeline stops on its first frame, while clips and scripts run. */
  holdTimeline?: boolean;
  /** Wait for `resume()` or `advance()`. */
  paused?: boolean;
  /** Aborting destroys the player, also while it loads. */
  signal?: AbortSignal;
  report: Report;
  /** The first frame has run, and the movie can be called. */
  onFirstFrame?: () => void;
  onTrace?: (text: string) => void;
  /** The emulator failed beyond repair, and the player has been destroyed. */
  onCrash?: (diagnostic: Diagnostic) => void;
}

export interface Player {
  readonly element: HTMLElement;
  /** Calls an ExternalInterface callback of the movie. The arguments must be plain, acyclic data. */
  callMovie(name: string, args: unknown[]): unknown;
  /**
   * Steers the main timeline, and says whether it was playing. Undefined where the player cannot tell: during a call
   * from the movie, for a timeline of one frame, or when the movie hides the built-in menu items.
   */
  mainTimeline(command?: TimelineCommand): boolean | undefined;
  /** Keeps the movie playing for a few seconds even if it is out of view, as a call from the page does. */
  keepAwake(): void;
  setZoom(zoom: Zoom): void;
  pause(): void;
  resume(): void;
  /** Runs a paused movie forward at once, silently unless `audible`, and draws it. The first frame is time 0. */
  advance(seconds: number, audible?: boolean): void;
  setMuted(muted: boolean): void;
  /** Draws this many pixels for each of the container's, to stay sharp under a CSS transform. */
  setResolution(factor: number): void;
  /** Safe at any time, also during a call from the movie. */
  destroy(): void;
}

/** Equally long runs of a movie's decompressed bytes. */
export interface ByteChange {
  before: Uint8Array;
  after: Uint8Array;
}

export interface SetupMovie {
  /** Plays for one frame, before the real movie takes its place. */
  movie: Uint8Array;
  /** For the core's decompressed copy of the real movie. */
  changes: readonly ByteChange[];
}
