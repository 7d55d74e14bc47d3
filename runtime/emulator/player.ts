import type { Failure } from '../diagnostics.js';
import { startNext, type QueuedMovie, joinQueue, leaveQueue } from './start-queue.js';
import { AutoPause } from './auto-pause.js';
import { compileRuffle } from './core/compile.js';
import type { Extension } from './extensions/extension.js';
import { RunningExtensions } from './extensions/running-extensions.js';
import { MovieRun } from './movie-run.js';
import type { Player, PlayerOptions, TimelineCommand, Zoom } from './player-types.js';
import { ClosedMovie } from './sound/closed-movie.js';
import { setTicking } from './ticker.js';
import { PlayerView } from './ui/player-view.js';
import { SoundHint } from './ui/sound-hint.js';

/** After a longer gap, such as a laptop's sleep, the movie goes on where it was. */
const MAX_TICK_MILLISECONDS = 1000;

/** Decides when a movie runs and pauses, and how it ends. */
class EmulatedPlayer implements Player {
  #options: PlayerOptions;
  readonly #module: WebAssembly.Module;
  readonly #turnedOff: Set<Extension>;
  /** Those of the latest run, which ends with them. */
  #extensions!: RunningExtensions;
  #keepsPlaying = false;
  /** Set until a run has loaded. */
  #onLoaded: (() => void) | undefined;
  readonly #life = new AbortController();
  readonly #view: PlayerView;
  readonly #autoPause: AutoPause;
  readonly #closedMovie: ClosedMovie;
  readonly #soundHint: SoundHint;
  /** Undefined until the movie is loaded. */
  #run: MovieRun | undefined;
  #paused: boolean;
  #muted = false;
  #volume = 1;
  #lostContexts = 0;
  /** When the last tick was, or undefined while the movie is paused, by its owner or by `AutoPause`. */
  #tickedAt: number | undefined;
  #stoppedAtClock = 0;
  #calledSinceTick = false;
  #evicted = false;
  readonly #queued: QueuedMovie = {
    needed: () => !this.#pausesOutOfView || this.#autoPause.needed(),
    autoPaused: () => this.#run !== undefined && !this.#paused && this.#tickedAt === undefined,
    evict: () => {
      this.#unload();
      this.#evicted = true;
    },
  };

  constructor(options: PlayerOptions, module: WebAssembly.Module, turnedOff: Set<Extension>) {
    this.#options = options;
    this.#module = module;
    this.#turnedOff = turnedOff;
    const { signal } = this.#life;
    this.#paused = options.paused ?? false;
    this.#view = new PlayerView(options.container, () => this.#viewChanged(), signal);
    this.#closedMovie = new ClosedMovie(this.#view);
    this.#soundHint = new SoundHint(this.#view);
    this.#autoPause = new AutoPause(this.#view.element, () => this.#wake(), signal);
    options.signal?.addEventListener('abort', () => this.#life.abort(options.signal?.reason), { signal });
    signal.addEventListener('abort', () => {
      this.#unload();
      queueMicrotask(startNext);
    });
  }

  get element(): HTMLElement {
    return this.#view.element;
  }

  /** Waits in the start queue, and then loads the movie. */
  load(extensions: RunningExtensions): Promise<void> {
    const { signal } = this.#life;
    return new Promise((resolve, reject) => {
      this.#onLoaded = resolve;
      signal.addEventListener('abort', () => reject(signal.reason as Error));
      this.#queueRun((this.#extensions = extensions));
    });
  }

  uses(extension: string): boolean {
    return this.#extensions.has(extension);
  }

  callMovie(name: string, args: unknown[]): unknown {
    this.#calledSinceTick = true;
    this.#closedMovie.pageCalled();
    this.#wake();
    return this.#run?.call(name, args);
  }

  mainTimeline(command?: TimelineCommand): boolean | undefined {
    if (command) this.#calledSinceTick = true;
    this.#wake();
    return this.#run?.mainTimeline(command);
  }

  keepAwake(): void {
    this.#autoPause.keepAwake();
  }

  setZoom(zoom: Zoom): void {
    this.#view.setZoom(zoom);
    this.#redraw();
  }

  pause(): void {
    this.#paused = true;
    this.#stop();
  }

  resume(): void {
    this.#paused = false;
    this.#wake();
  }

  advance(seconds: number, audible = false): void {
    const run = this.#run;
    if (!run) return;
    if (!run.started) {
      run.start();
      this.#stoppedAtClock = run.clock.now();
    }
    const from = this.#tickedAt === undefined ? this.#stoppedAtClock : run.clock.now();
    const total = seconds * 1000;
    // One frame a tick: given more, the core drops frames to keep up.
    for (let done = 0; done < total;) {
      const step = Math.min(run.frameMilliseconds, total - done);
      done += step;
      run.clock.continueFrom(from + done);
      run.tick(step, !audible);
    }
    if (total === 0) run.tick(0, true);
    this.#stoppedAtClock = from + total;
  }

  setMuted(muted: boolean): void {
    this.#muted = muted;
    if (this.#run) this.#run.sound.muted = muted;
  }

  setResolution(factor: number): void {
    this.#view.setResolution(factor);
    this.#redraw();
  }

  destroy(): void {
    this.#life.abort();
  }

  /** A run that ends while it loads may never answer, and must not hold up the queue. */
  #queueRun(extensions: RunningExtensions): void {
    const { signal } = extensions;
    if (signal.aborted) return;
    const ended = new Promise<void>((resolve) => signal.addEventListener('abort', () => resolve()));
    extensions.restart = () => this.#reload();
    joinQueue(this.#queued, () => Promise.race([this.#loadRun(extensions), ended]));
  }

  async #loadRun(extensions: RunningExtensions): Promise<void> {
    const run: MovieRun = new MovieRun(this.#options, this.#view, extensions, {
      onFailure: (failure) => this.#fail(failure),
      onContextLost: () => this.#restartAfterLostContext(),
      setVolume: (volume) => (run.sound.volume = this.#volume = volume),
      restart: (between) => this.#restart(between),
      onWait: (wait) => this.#autoPause.keepAwakeUntil(wait),
      callMovie: (name, args) => this.callMovie(name, args),
      keepPlaying: () => (this.#keepsPlaying = true),
    });
    await run.load(this.#module);
    if (extensions.signal.aborted) return;
    run.sound.muted = this.#muted;
    run.sound.volume = this.#volume;
    this.#run = run;
    this.#autoPause.keepAwake();
    const onLoaded = this.#onLoaded;
    this.#onLoaded = undefined;
    if (onLoaded) onLoaded();
    else this.advance(0);
  }

  get #pausesOutOfView(): boolean {
    return !this.#keepsPlaying && this.#options.settings.pauseOutOfView;
  }

  readonly #tick = (now: number): void => {
    const run = this.#run;
    const tickedAt = this.#tickedAt ?? now;
    if (!run) return;
    this.#tickedAt = Math.max(now, tickedAt);
    if (!run.started) {
      // Aligns movies of one frame rate, so that the browser composites the page once for all of them.
      this.#tickedAt -= this.#tickedAt % run.frameMilliseconds;
      return run.start();
    }
    if (this.#calledSinceTick) this.#autoPause.keepAwake();
    this.#calledSinceTick = false;
    if (this.#pausesOutOfView && !run.sound.soundedLately && this.#autoPause.mayPause()) return this.#stop();
    const milliseconds = Math.min(this.#tickedAt - tickedAt, MAX_TICK_MILLISECONDS);
    this.#autoPause.played(milliseconds);
    run.tick(milliseconds, this.#closedMovie.closed);
    if (!this.#options.insideBanner) this.#soundHint.show(run.sound.blocked);
  };

  #wake(): void {
    if (this.#life.signal.aborted) return;
    if (this.#evicted && this.#autoPause.needed()) this.#reload();
    if (!this.#run) return startNext();
    if (this.#paused || this.#tickedAt !== undefined) return;
    this.#tickedAt = performance.now();
    if (this.#run.started) this.#run.clock.continueFrom(this.#stoppedAtClock);
    setTicking(this.#tick, true);
  }

  #stop(): void {
    if (this.#tickedAt === undefined) return;
    this.#tickedAt = undefined;
    this.#stoppedAtClock = this.#run?.clock.now() ?? 0;
    this.#run?.sound.interrupt();
    setTicking(this.#tick, false);
  }

  #redraw(): void {
    if (this.#paused && this.#run?.started) this.#run.tick(0, true);
    else this.#wake();
  }

  #viewChanged(): void {
    if (!this.#options.insideBanner) this.#closedMovie.viewChanged(this.#run?.sound.sounding ?? false);
    this.#redraw();
  }

  #restartAfterLostContext(): void {
    const { settings } = this.#options;
    const onCanvas = ++this.#lostContexts > 1;
    if (onCanvas) this.#options = { ...this.#options, settings: { ...settings, renderer: 'canvas' } };
    const how = onCanvas ? ' without filters and blend modes' : '';
    const message = `The browser took the movie's WebGL context, so it starts again${how}.`;
    this.#options.report({ severity: 'warning', code: 'renderer', message, file: this.#options.url });
    this.#reload();
  }

  async #restart(between: () => void): Promise<void> {
    this.#unload();
    // The core ends in a microtask, and saves the movie's data as it does.
    await Promise.resolve();
    try {
      between();
    } finally {
      this.#reload();
    }
  }

  #unload(): void {
    this.#stop();
    this.#extensions.end();
    this.#run = undefined;
    leaveQueue(this.#queued);
  }

  #reload(): void {
    this.#unload();
    if (this.#life.signal.aborted) return;
    this.#evicted = false;
    const extensions = (this.#extensions = new RunningExtensions(this.#options, this.#turnedOff));
    void extensions.start().then(() => this.#queueRun(extensions));
  }

  /** While loading, the failure rejects `load` instead. */
  #fail(failure: Failure): void {
    if (this.#life.signal.aborted) return;
    const loaded = !this.#onLoaded;
    this.#life.abort(failure);
    if (loaded) (this.#options.onCrash ?? this.#options.report)(failure.diagnostic);
  }
}

/**
 * Resolves once the movie is loaded, and before any of its scripts has run. Rejects with a failure that it has not
 * reported, or with the signal's reason.
 */
export async function startPlayer(options: PlayerOptions): Promise<Player> {
  const turnedOff = new Set<Extension>();
  const extensions = new RunningExtensions(options, turnedOff);
  let module: WebAssembly.Module;
  try {
    [module] = await Promise.all([compileRuffle(), extensions.start()]);
    options.signal?.throwIfAborted();
  } catch (error) {
    extensions.end();
    throw error;
  }
  const player = new EmulatedPlayer(options, module, turnedOff);
  await player.load(extensions);
  return player;
}
