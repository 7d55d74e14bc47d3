import type { Failure } from '../diagnostics.js';
import { settings } from '../settings.js';
import { Attention } from './attention.js';
import { compileRuffle } from './core/compile.js';
import { MovieRun } from './movie-run.js';
import { chooseRenderer, type Renderer } from './graphics/renderer-choice.js';
import type { Player, PlayerOptions, TimelineCommand, Zoom } from './player-types.js';
import { crashFailure } from './shell.js';
import { setTicking } from './ticker.js';
import { PlayerView } from './ui/player-view.js';

/** After a longer gap, such as a laptop's sleep, the movie goes on where it was. */
const LONGEST_TICK_MILLISECONDS = 1000;

/** Decides when a movie runs, pauses and rests, and how it ends. */
class EmulatedPlayer implements Player {
  private readonly life = new AbortController();
  private readonly view: PlayerView;
  private readonly attention: Attention;
  /** Undefined until the movie is loaded. */
  private run: MovieRun | undefined;
  private paused: boolean;
  private muted = false;
  /** When the last tick was, or undefined while the movie is paused or resting. */
  private tickedAt: number | undefined;
  private stoppedAtClock = 0;
  private calledSinceTick = false;

  constructor(
    private readonly options: PlayerOptions,
    private readonly module: WebAssembly.Module,
  ) {
    const { signal } = this.life;
    this.paused = options.paused ?? false;
    this.view = new PlayerView(options.container, () => this.redraw(), signal);
    this.attention = new Attention(this.view.element, () => this.wake(), signal);
    options.signal?.addEventListener('abort', () => this.life.abort(options.signal?.reason), { signal });
    signal.addEventListener('abort', () => setTicking(this.tick, false));
  }

  get element(): HTMLElement {
    return this.view.element;
  }

  async load(renderer: Renderer): Promise<void> {
    const { signal } = this.life;
    const run = new MovieRun(this.options, this.view, {
      onFailure: (failure) => this.fail(failure),
      onContextLost: () => this.restartOnCanvas(),
      onDownload: () => this.attention.keepAwake(),
    });
    await new Promise<void>((resolve, reject) => {
      signal.addEventListener('abort', () => {
        run.end();
        reject(signal.reason as Error);
      });
      run
        .load(this.module, renderer)
        .then(resolve, (error) => this.fail(crashFailure(error, this.options.url)));
    });
    run.sound.muted = this.muted;
    this.run = run;
    this.attention.keepAwake();
  }

  callMovie(name: string, args: unknown[]): unknown {
    this.calledSinceTick = true;
    this.wake();
    return this.run?.call(name, args);
  }

  mainTimeline(command?: TimelineCommand): boolean | undefined {
    if (command) this.calledSinceTick = true;
    this.wake();
    return this.run?.mainTimeline(command);
  }

  setZoom(zoom: Zoom): void {
    this.view.setZoom(zoom);
    this.redraw();
  }

  pause(): void {
    this.paused = true;
    this.stop();
  }

  resume(): void {
    this.paused = false;
    this.wake();
  }

  advance(seconds: number, audible = false): void {
    const { run } = this;
    if (!run) return;
    if (!run.started) {
      run.start();
      this.stoppedAtClock = run.clock.now();
    }
    const from = this.tickedAt === undefined ? this.stoppedAtClock : run.clock.now();
    const total = seconds * 1000;
    // One frame a tick: given more, the core drops frames to keep up.
    for (let done = 0; done < total;) {
      const step = Math.min(run.frameMilliseconds, total - done);
      done += step;
      run.clock.continueFrom(from + done);
      run.tick(step, !audible);
    }
    if (total === 0) run.tick(0, true);
    this.stoppedAtClock = from + total;
  }

  setMuted(muted: boolean): void {
    this.muted = muted;
    if (this.run) this.run.sound.muted = muted;
  }

  setResolution(factor: number): void {
    this.view.setResolution(factor);
    this.redraw();
  }

  destroy(): void {
    this.life.abort();
  }

  private readonly tick = (now: number): void => {
    const { run, tickedAt = now } = this;
    if (!run) return;
    this.tickedAt = Math.max(now, tickedAt);
    if (!run.started) {
      // Movies of one frame rate then change together, and the browser composes the page once for all of them.
      this.tickedAt -= this.tickedAt % run.frameMilliseconds;
      return run.start();
    }
    if (this.calledSinceTick) this.attention.keepAwake();
    this.calledSinceTick = false;
    const restful = (this.options.pauseOutOfView ?? settings().pauseOutOfView) && !run.sound.sounding;
    if (restful && this.attention.mayRest()) this.stop();
    else run.tick(Math.min(this.tickedAt - tickedAt, LONGEST_TICK_MILLISECONDS), false);
  };

  private wake(): void {
    if (!this.run || this.paused || this.tickedAt !== undefined || this.life.signal.aborted) return;
    this.tickedAt = performance.now();
    if (this.run.started) this.run.clock.continueFrom(this.stoppedAtClock);
    setTicking(this.tick, true);
  }

  private stop(): void {
    if (this.tickedAt === undefined) return;
    this.tickedAt = undefined;
    this.stoppedAtClock = this.run?.clock.now() ?? 0;
    this.run?.sound.interrupt();
    setTicking(this.tick, false);
  }

  private redraw(): void {
    if (this.paused && this.run?.started) this.run.tick(0, true);
    else this.wake();
  }

  private restartOnCanvas(): void {
    const message =
      "The browser took the movie's WebGL context, so it starts again without filters and blend modes.";
    this.options.report({ severity: 'warning', code: 'renderer', message, file: this.options.url });
    this.stop();
    this.run?.end();
    this.run = undefined;
    this.load('canvas').then(
      () => this.advance(0),
      (error: Partial<Failure>) => error.diagnostic && this.options.onCrash?.(error.diagnostic),
    );
  }

  /** While loading, the failure rejects `load` instead. */
  private fail(failure: Failure): void {
    if (this.life.signal.aborted) return;
    this.life.abort(failure);
    if (this.run) (this.options.onCrash ?? this.options.report)(failure.diagnostic);
  }
}

/**
 * Resolves once the movie is loaded, and before any of its scripts has run. Rejects with a failure that it has not
 * reported, or with the signal's reason.
 */
export async function startPlayer(options: PlayerOptions): Promise<Player> {
  const [module, renderer] = await Promise.all([compileRuffle(), chooseRenderer(options)]);
  options.signal?.throwIfAborted();
  const player = new EmulatedPlayer(options, module);
  await player.load(renderer);
  return player;
}
