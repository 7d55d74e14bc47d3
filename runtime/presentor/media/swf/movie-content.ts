import { create } from '../../dom.js';
import type { ContentContext, ItemContent } from '../../context/item-content.js';
import type { Playback } from '../../context/banner-context.js';
import type { Bounds } from '../../bounds.js';
import { PLAYS_WITHOUT, warnOfFile } from '../chosen-content.js';
import { lifetimeWithin, nextTimer } from '../lifetime.js';
import type { ItemMovie, Launch } from './item-player.js';
import { sharePointer } from './pointer.js';
import { StageLayer } from './stage-layer.js';
import { queuePreload } from './preload-queue.js';

/** The resolution for frames that a seek runs through on its way to the target. */
const SKIMMING_RESOLUTION = 0.1;
const SKIMMING_MILLISECONDS = 30;

export interface MovieOptions {
  launch: Launch;
  bounds: Bounds;
  /** A movie that loads less than this many seconds late skips ahead. A later one plays from its start. */
  catchesUp: number;
  /** It gets pointer events, and plays on while hovering holds its slide. Others follow the slide's time. */
  interactive?: boolean;
  /** Holds the movie in place of the item's own element. */
  origin?: HTMLElement;
}

/** One player. A movie cannot run backwards, so a backward seek starts a new `Run`. */
interface Run {
  life: AbortController;
  loaded: Promise<ItemMovie>;
  /** Set once it has begun. */
  movie?: ItemMovie;
  /** The frames that seeks have run. Undefined after real-time playback, when a seek needs a new `Run`. */
  frames?: number;
  placement?: string;
}

/** Keeps a movie in step with its item: its start, pauses, seeks, place and end. */
export class MovieContent implements ItemContent {
  readonly element = create('div', 'layer');
  readonly #context: ContentContext;
  readonly #options: MovieOptions;
  readonly #resizes = new ResizeObserver(() => this.#run?.movie && !this.#seeks && this.#draw(this.#run, 0));
  #layer!: StageLayer;
  #playback: Playback = { playing: false, unseen: false, muted: false };
  #run?: Run;
  #leavePreloadQueue?: () => void;
  #time = 0;
  #seeks = 0;
  #lastSeek: Promise<void> = Promise.resolve();
  #failed = false;

  constructor(context: ContentContext, options: MovieOptions) {
    this.#context = context;
    this.#options = options;
  }

  async prepare(): Promise<void> {
    this.#layer = new StageLayer(this.#options.origin ?? this.element);
    this.#resizes.observe(this.element.closest('.frame')!);
    this.#leavePreloadQueue = queuePreload(() => this.#launch());
    await Promise.allSettled([this.#run?.loaded]);
  }

  bounds(): Bounds {
    return this.#options.bounds;
  }

  render(time: number): void {
    const passed = Math.max(0, time - this.#time);
    this.#time = time;
    const run = this.#run;
    if (this.#failed || this.#seeks) return;
    if (run?.movie) this.#draw(run, passed);
    else void this.#queue(() => this.#start());
  }

  seek(time: number): Promise<void> {
    this.#time = time;
    return this.#queue(async () => {
      // Of a burst of seeks, only the last is worth running.
      if (this.#time === time) await this.#skimTo(time);
    });
  }

  setPlayback(playback: Playback): void {
    this.#playback = playback;
    this.#applyPlayback();
  }

  release(): void {
    this.#leavePreloadQueue?.();
    this.#resizes.disconnect();
    this.#run?.life.abort();
    this.#run = undefined;
    this.#failed = true;
  }

  #launch(): Run {
    this.#run?.life.abort();
    const life = lifetimeWithin(this.#context.signal);
    const { box: container, width, height } = this.#layer;
    const onCrash = (error: unknown): void => {
      if (!life.signal.aborted) this.#fail(error);
    };
    const loaded = this.#options.launch({ container, width, height, signal: life.signal, onCrash });
    loaded.catch(onCrash);
    return (this.#run = { life, loaded, frames: 0 });
  }

  async #begin(): Promise<Run> {
    this.#leavePreloadQueue?.();
    const run = this.#run ?? this.#launch();
    if (run.movie) return run;
    const movie = await run.loaded;
    this.#place(run, movie);
    await movie.begin();
    run.movie = movie;
    // In Presentor, an item's link lay above its content and took every click.
    if (this.#options.interactive && !this.#context.item.link)
      sharePointer(this.#layer, movie.player, run.life.signal);
    return run;
  }

  async #start(): Promise<void> {
    await this.#begin();
    if (!this.#playback.playing || this.#time < this.#options.catchesUp) await this.#skimTo(this.#time);
  }

  async #skimTo(time: number): Promise<void> {
    const framesOf = ({ frameRate }: ItemMovie): number => Math.floor(time * frameRate + 1e-6);
    const old = this.#run;
    if (old?.movie && (old.frames ?? Infinity) > framesOf(old.movie)) this.#launch();
    const run = await this.#begin();
    const { player, frameRate } = run.movie!;
    const target = framesOf(run.movie!);
    if (target - run.frames! > 3) {
      // Those frames are a blur, so the movie shows again only at its target.
      this.#layer.box.style.opacity = '0';
      player.setResolution(SKIMMING_RESOLUTION);
      run.placement = undefined;
    }
    for (let since = performance.now(); run.frames! < target; run.frames!++) {
      if (performance.now() - since > SKIMMING_MILLISECONDS) {
        await nextTimer(run.life.signal);
        since = performance.now();
      }
      player.advance(1 / frameRate);
    }
  }

  /** Runs steps that take time one after another, with the player paused. */
  #queue(step: () => Promise<void>): Promise<void> {
    this.#seeks++;
    this.#applyPlayback();
    return (this.#lastSeek = this.#lastSeek.then(async () => {
      try {
        if (!this.#failed) await step();
      } catch (error) {
        this.#fail(error);
      }
      this.#seeks--;
      if (this.#run?.movie) this.#draw(this.#run, 0);
      this.#layer.box.style.opacity = '';
      this.#applyPlayback();
    }));
  }

  #draw(run: Run, passed: number): void {
    const movie = run.movie!;
    const moved = this.#place(run, movie);
    if (passed > 0 && !this.#options.interactive) {
      run.frames = undefined;
      movie.player.advance(passed, this.#playback.playing);
    } else if (moved) movie.player.advance(0);
  }

  /** Returns whether the movie must be drawn again. */
  #place(run: Run, movie: ItemMovie): boolean {
    const pinned = this.#layer.pin();
    const placement = pinned ? `${pinned.resolution} ${pinned.matrix.toString()}` : (run.placement ?? '1 ');
    if (placement === run.placement) return false;
    if (pinned) movie.place?.(pinned.matrix);
    if (parseFloat(placement) !== parseFloat(run.placement ?? ''))
      movie.player.setResolution(parseFloat(placement));
    run.placement = placement;
    return true;
  }

  #applyPlayback(): void {
    const run = this.#run;
    if (!run?.movie) return;
    const { player } = run.movie;
    player.setMuted(this.#playback.muted);
    if (this.#options.interactive && this.#playback.playing && !this.#seeks) {
      run.frames = undefined;
      player.resume();
    } else player.pause();
  }

  #fail(error: unknown): void {
    if (!this.#failed) warnOfFile(this.#context, error, PLAYS_WITHOUT);
    this.release();
  }
}
