import type { ScriptHost } from '../../bridge/script-host.js';
import type { Diagnostic, Report } from '../diagnostics.js';
import type { Settings } from '../settings.js';
import type { Swf } from '../swf/swf.js';
import type { LoadListeners } from './scripting/loaded-movies.js';
import type { StageOptions } from '../movie-description.js';

/** A magnified part of the player's box. `left` and `top` are fractions of the box's size. */
export interface Zoom {
  scale: number;
  left: number;
  top: number;
}

export type TimelineCommand = 'play' | 'stop' | 'rewind';

/** `main` is a movie that the page's `LoadMovie` puts in place of the embedded one. */
export type MovieRole = 'embedded' | 'main' | 'child';

export type Answer = Uint8Array<ArrayBuffer> | ReadableStream<Uint8Array>;

export interface PlayerOptions {
  /** The player is appended to this element and fills its box. */
  container: HTMLElement;
  /** The movie's absolute URL, as the movie itself sees it. */
  url: string;
  /** Where the movie really came from. Default: `url`. */
  realUrl?: string;
  bytes: Uint8Array<ArrayBuffer>;
  /** What `bytes` hold, for the extensions. For host.swf, the movie that it loads. */
  swf?: Swf;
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
  /** With these, the extensions also see the movies that this one loads. */
  loads?: LoadListeners;
  /** The page's, with this movie's exceptions. */
  settings: Settings;
  /** The movie is one item of a banner, which has its own menu, tab stop and sound controls. */
  insideBanner?: boolean;
  /** The plugin's `play=false`: the main timeline stops on its first frame, while clips and scripts run. */
  holdTimeline?: boolean;
  /** The plugin's `loop`. Default: true. */
  loop?: boolean;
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
  /** Whether this extension is on. */
  uses(extension: string): boolean;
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
