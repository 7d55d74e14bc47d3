// What the pages of the benchmarks and of the conformance run have on their window.
import type { AfterflashEvents } from '../bridge/events.js';
import type { SwfObject } from '../swfobject-shim/swfobject/types.js';
import type { Movie, Played, Side } from './conformance/players.js';

/** What is used of `swfobject-shim/index.ts`. Importing its types would check the whole runtime a second time. */
interface Afterflash {
  embed(container: string, options: { src: string }): { started: Promise<'native' | 'emulated' | 'none'> };
  on<Type extends keyof AfterflashEvents>(
    type: Type,
    listener: (event: AfterflashEvents[Type]) => void,
  ): void;
}

/** What is used of stock Ruffle's element. */
interface RuffleElement extends HTMLElement {
  readonly shadowRoot: ShadowRoot;
  ruffle(): {
    load(options: { url: string; [option: string]: unknown }): Promise<void>;
    readonly metadata: object | null;
    traceObserver: ((text: string) => void) | null;
  };
}

declare global {
  interface Window {
    /** Absent from stock's pages. */
    Afterflash?: Afterflash;
    /** Only on stock's pages. */
    RufflePlayer: { newest(): { createPlayer(): RuffleElement } };
    swfobject: SwfObject;
    /** The Navigation API, which TypeScript's library lacks. */
    navigation: EventTarget;
    /** From `scripts/conformance/page.js`. */
    playCase(side: Side, movie: Movie): Promise<Played>;
    /** What `bench/movies/Caller.hx` calls. */
    app: { total: number; isReady?: boolean };
    /** Watchers keep their notes under symbols, out of the page's way. */
    [notes: symbol]: unknown;
  }
}
