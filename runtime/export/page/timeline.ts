import { decodePath, foldPath } from '../../archive/paths.js';
import type { LinkState } from '../../scripting/link-movie.js';
import { readSwf, signatureOf, type Swf } from '../../swf/swf.js';
import { framesIn, longestClip, videoSeconds } from '../content-length.js';
import type { TimelineState } from '../protocol.js';

/** Flash took a frame rate of 0 for "as fast as you can", which was about this. */
const MAX_FRAME_RATE = 120;

export const frameRateOf = (swf: Swf): number => Math.min(swf.frameRate || Infinity, MAX_FRAME_RATE);

const withoutQuery = (url: string): string => url.split(/[?#]/)[0]!;
const nameOf = (url: string): string => foldPath(decodePath(withoutQuery(url).split('/').pop()!));

/** Follows one movie's main timeline through the plugin's methods. */
class MainTimeline {
  readonly #link: LinkState;
  readonly #frameCount: number;
  #furthest = 0;
  #last = 0;
  #counted = 0;
  #isPlaying = false;

  constructor(
    link: LinkState,
    readonly swf: Swf,
  ) {
    this.#link = link;
    this.#frameCount = framesIn(swf.tags);
  }

  look(seconds: number, state: TimelineState): void {
    const frameCount = this.#frameCount;
    if (frameCount < 2) return;
    const frame = this.swf.avm === 1 ? Number(this.#link.answer('CurrentFrame', [])) : this.#count();
    if (!(frame >= 0)) return;
    if (frame > this.#furthest) [this.#furthest, state.advancedAt] = [frame, seconds];
    // When a last frame jumps back, its own number is never read, so the frame before it counts too.
    if (frame < this.#last && this.#last >= frameCount - 2)
      state.loop ??= { at: seconds, seconds: (this.#last + 1 - frame) / frameRateOf(this.swf) };
    this.#last = frame;
  }

  /** An ActionScript 3 movie tells only whether it is playing, so its frames are counted. */
  #count(): number {
    if (this.#isPlaying) this.#counted = (this.#counted + 1) % this.#frameCount;
    this.#isPlaying = this.#link.answer('IsPlaying', []) === true;
    return this.#counted;
  }
}

/** Follows the movie at level 0, which a loader may replace, and measures what it loads. */
export class TimelineWatch {
  readonly #link: LinkState;
  #main!: MainTimeline;
  #mainUrl: string;
  state!: TimelineState;
  readonly #arrived: [url: string, bytes: Uint8Array][] = [];
  readonly #measured = new Set<string>();
  /** The movies that have arrived since the last look but one, any of which may take level 0. */
  #recent: { url: string; swf: Swf; at: number }[] = [];

  constructor(link: LinkState, swf: Swf) {
    this.#link = link;
    this.#mainUrl = link.description.url;
    this.#follow(swf, 0);
  }

  noteFile(url: string, bytes: Uint8Array): void {
    this.#arrived.push([url, bytes]);
  }

  /** A loop before a click was only the movie waiting. */
  noteClick(): void {
    this.state.loop = undefined;
  }

  /** Call after each frame. */
  async look(seconds: number): Promise<void> {
    for (const [url, bytes] of this.#arrived.splice(0)) await this.#measure(url, bytes, seconds);
    if (this.#main.swf.avm === 1 && this.#recent.length > 0) this.#findHandOver(seconds);
    this.#main.look(seconds, this.state);
  }

  #follow(swf: Swf, seconds: number): void {
    const frameRate = frameRateOf(swf);
    this.#main = new MainTimeline(this.#link, swf);
    const clipSeconds = longestClip(swf) / frameRate;
    this.state = { advancedAt: seconds, isCounted: swf.avm === 2, frameRate, clipSeconds, loadedUntil: 0 };
  }

  async #measure(url: string, bytes: Uint8Array, at: number): Promise<void> {
    // The emulator reports a movie that cannot be read.
    const [read] = signatureOf(bytes) ? await Promise.allSettled([readSwf(bytes)]) : [];
    const swf = read?.status === 'fulfilled' ? read.value : undefined;
    if (swf) this.#recent.push({ url, swf, at });
    // A rotator loads its files again and again.
    if (this.#measured.has(withoutQuery(url))) return;
    this.#measured.add(withoutQuery(url));
    const seconds = swf
      ? Math.max(framesIn(swf.tags), longestClip(swf)) / this.state.frameRate!
      : videoSeconds(bytes);
    if (seconds > 0) this.state.loadedUntil = Math.max(this.state.loadedUntil!, at + seconds);
  }

  #findHandOver(seconds: number): void {
    const url = this.#link.answer('GetVariable', ['_level0._url']);
    const recent = this.#recent;
    this.#recent = recent.filter(({ at }) => at === seconds);
    if (typeof url !== 'string' || withoutQuery(url) === withoutQuery(this.#mainUrl)) return;
    // By name, because the movie sees the address that it asked for, and not the one that was found for it.
    const taker = recent.findLast((movie) => nameOf(movie.url) === nameOf(url));
    if (!taker) return;
    this.#mainUrl = url;
    this.#follow(taker.swf, seconds);
  }
}
