import type { RuffleHandle } from 'ruffle-bindings';
import { type Failure, failure } from '../diagnostics.js';
import { configureCore, SCRIPT_TIMEOUT_SECONDS } from './configure.js';
import { createLog, isInfo, PANIC, SCRIPT_TIMEOUT } from './core/log.js';
import type { RunningExtensions } from './extensions/running-extensions.js';
import { loadFallbackFont } from './fallback-font.js';
import { createFlexLibraryStep } from './flex-libraries.js';
import { MovieGraphics } from './graphics/movie-graphics.js';
import { MovieInput } from './input/movie-input.js';
import { instantiateCore } from './instantiate.js';
import { MainTimeline } from './main-timeline.js';
import { MovieClock } from './movie-clock.js';
import { createControls } from './movie-controls.js';
import { createMovieFetch } from './movie-fetch.js';
import { createNavigation } from './movie-navigation.js';
import type { PlayerOptions, TimelineCommand } from './player-types.js';
import { PRINT_RESOLUTION, printStage } from './print-stage.js';
import { SavedData } from './saved-data/saved-data.js';
import { loadedMoviesStep } from './scripting/loaded-movies.js';
import { playSetupMovie } from './scripting/setup-movie.js';
import { crashFailure, createShell } from './shell.js';
import { MovieSound } from './sound/movie-sound.js';
import type { PlayerView } from './ui/player-view.js';

/** What a run needs from its player, which outlasts it. */
export interface RunOwner {
  onFailure(failure: Failure): void;
  onContextLost(): void;
  /** The movie has begun to wait for a server. */
  onWait(wait: Promise<unknown>): void;
  setVolume(volume: number): void;
  restart: (between: () => void) => Promise<void>;
  callMovie: (name: string, args: unknown[]) => unknown;
  keepPlaying: () => void;
}

function frameMillisecondsOf(frameRate: number): number {
  // The core reads the rate as a signed 8.8 number, so 128 and above arrive 256 too low.
  // https://github.com/ruffle-rs/ruffle/blob/v0.6.0/swf/src/types/fixed.rs
  const unsigned = frameRate < 0 ? frameRate + 256 : frameRate;
  // Flash took a frame rate of 0 for "as fast as you can".
  return 1000 / (unsigned || 1000);
}

/** One run of a movie in a core of its own. It has no loop: its player tells it how much time has passed. */
export class MovieRun {
  readonly #options: PlayerOptions;
  readonly #view: PlayerView;
  readonly #owner: RunOwner;
  readonly sound = new MovieSound();
  readonly clock = new MovieClock();
  frameMilliseconds = 0;
  readonly #graphics: MovieGraphics;
  readonly #input: MovieInput;
  readonly #savedData: SavedData;
  readonly #extensions: RunningExtensions;
  /** Aborts when the run ends. */
  readonly #signal: AbortSignal;
  readonly #timeline = new MainTimeline();
  #core: RuffleHandle | undefined;
  #canvas: HTMLCanvasElement | undefined;
  #playedMilliseconds = 0;
  #depth = 0;
  #crashed = false;
  #hasFirstFrame = false;

  constructor(options: PlayerOptions, view: PlayerView, extensions: RunningExtensions, owner: RunOwner) {
    this.#options = options;
    this.#view = view;
    this.#owner = owner;
    this.#extensions = extensions;
    this.#signal = extensions.signal;
    this.#signal.addEventListener('abort', () => this.#release());
    this.#graphics = new MovieGraphics(
      (call) => extensions.ask(call),
      () => this.#signal.aborted || owner.onContextLost(),
    );
    this.#input = new MovieInput(options, view, this.#signal);
    this.#savedData = new SavedData(options);
  }

  /** Resolves once the movie is read, before its first frame. A failure goes to the owner instead. */
  async load(module: WebAssembly.Module): Promise<void> {
    await this.#load(module).catch((error: unknown) => this.#crash(error));
  }

  async #load(module: WebAssembly.Module): Promise<void> {
    const extensions = this.#extensions;
    const options = this.#options;
    const view = this.#view;
    const owner = this.#owner;
    const signal = this.#signal;
    const [addFont, touchScrolling] = await Promise.all([
      extensions.has('traced-fonts') ? undefined : loadFallbackFont(options.report, signal),
      navigator.maxTouchPoints > 0 ? import('./input/touch-scrolling.js') : undefined,
    ]);
    const steps = [
      // First, because video detects a NetStream by the core reading `body` of the final response.
      ...extensions.fetchSteps(),
      options.loads &&
        loadedMoviesStep(options.loads, (file, swf, isMain) =>
          extensions.prepare(file, swf, isMain ? 'main' : 'child'),
        ),
      touchScrolling?.createTouchScrollingStep(options, view),
      createFlexLibraryStep(options, signal),
    ];
    const navigation = createNavigation(options, () => this.#print());
    const log = createLog(options.url, (diagnostic) => signal.aborted || options.report(diagnostic));
    const { builder, exports } = await instantiateCore(module, {
      ...navigation,
      input: this.#input,
      audioContext: this.sound.tap,
      copySamples: (samples) => {
        extensions.tell((hooks) => hooks.mixed?.(samples));
        this.sound.receive(samples);
      },
      callPage: (name, args) => this.#callPage(name, args),
      fetch: createMovieFetch({ options, steps, onWait: (wait) => owner.onWait(wait), signal }),
      savedData: this.#savedData,
      now: () => this.clock.now(),
      viewport: view,
      graphics: this.#graphics,
      extensions,
      log: (line) => {
        this.#readLog(line);
        log(line);
      },
    });
    signal.throwIfAborted();
    const { callMovie, keepPlaying } = owner;
    extensions.install(exports, { stage: view.stage, navigate: navigation.navigate, callMovie, keepPlaying });
    configureCore(builder, options);
    addFont?.(builder);
    extensions.tell((hooks) => hooks.configure?.(builder));

    let onLoaded: ((frameRate: number) => void) | undefined;
    const controls = createControls({
      options,
      view,
      signal,
      volume: () => this.sound.volume,
      setVolume: (volume) => owner.setVolume(volume),
      savedData: this.#savedData,
      saveNow: () => this.#input.tellCore(new Event('pagehide')),
      restart: owner.restart,
      withCore: (action) => this.#withCore(action),
    });
    const shell = createShell({
      options,
      view,
      signal,
      ...controls,
      onLoaded({ width, height, frameRate }) {
        view.ownSize = { width: Math.max(width, 1), height: Math.max(height, 1) };
        onLoaded?.(frameRate);
      },
      onPanic: (error) => this.#crash(error, true),
      onFailure: (failure) => signal.aborted || owner.onFailure(failure),
    });
    const core = await builder.build(view.stage, shell);
    core.enable_background_tick_mode();
    this.#adopt(core);
    signal.throwIfAborted();
    core.set_trace_observer(
      (line) => extensions.ask((hooks) => hooks.takesTrace?.(line)) ?? options.onTrace?.(line),
    );
    const { setupMovie } = extensions.movies;
    if (setupMovie) this.#withCore((core) => playSetupMovie(core, setupMovie, this.clock));
    signal.throwIfAborted();
    const loaded = new Promise<number>((resolve) => (onLoaded = resolve));
    core.stream_from(options.url, { ...options.variables });
    core.play();
    this.frameMilliseconds = frameMillisecondsOf(await loaded);
    if (options.stage?.menu === false) controls.menu.noteBuiltInItems(core);
    extensions.blameChanges(extensions.movies.complaintAfterLoading());
  }

  get started(): boolean {
    return this.#playedMilliseconds > 0;
  }

  /** Runs and draws the first frame. */
  start(): void {
    // Slightly more than a frame, so that rounding never leaves a later frame just short of due.
    this.tick(this.frameMilliseconds + 0.01, true);
    this.#withCore(() => this.#extensions.tell((hooks) => hooks.firstFrame?.()));
    if (this.#signal.aborted) return;
    this.#hasFirstFrame = true;
    if (this.#options.holdTimeline && !this.#extensions.movies.hasFirstTags) this.mainTimeline('stop');
    this.#input.movieStarted();
    this.#options.onFirstFrame?.();
  }

  mainTimeline(command?: TimelineCommand): boolean | undefined {
    // This rebuilds the core's menu items, which would no longer match those of an open menu.
    if (this.#depth > 0 || this.#view.root.querySelector('.menu')) return undefined;
    return this.#withCore((core) => this.#timeline.steer(core, command));
  }

  tick(milliseconds: number, silenced: boolean): void {
    // Some browsers run timers behind an alert() that the movie has raised.
    if (this.#depth > 0) return;
    this.#withCore((core) => {
      core.tick_for_background((this.#playedMilliseconds += milliseconds));
      this.sound.mix(milliseconds / 1000, silenced);
    });
  }

  call(name: string, args: unknown[]): unknown {
    return this.#withCore((core) => core.call_exposed_callback(name, args));
  }

  #callPage(name: string, args: unknown[]): unknown {
    if (!this.#core) return undefined;
    const answer = this.#extensions.answerOf(name);
    if (answer) return answer(args);
    const result = this.#options.scriptHost?.call(name, args);
    this.clock.skipDialog();
    return result;
  }

  #readLog(line: string): void {
    if (this.#signal.aborted) return;
    this.#input.readLog(line);
    if (!isInfo(line)) this.#extensions.blameChanges(this.#extensions.movies.complaintIn(line));
    // Before the player is built, the core has no shell to tell of a panic, and never answers.
    if (!this.#core && PANIC.test(line)) this.#crash(line.split('\n', 2).join(' '), true);
    if (!SCRIPT_TIMEOUT.test(line)) return;
    // Each script that is still due in this tick then times out at once.
    this.clock.jump = SCRIPT_TIMEOUT_SECONDS * 1000;
    const message = `A script in the movie ran for ${SCRIPT_TIMEOUT_SECONDS} seconds without end, so the movie was stopped.`;
    this.#owner.onFailure(failure('script-timeout', message, this.#options.url));
  }

  #print(): void {
    // Resizing makes the core redraw, and a WebGL canvas can only be copied in the task that drew it.
    this.#view.withMoreDetail(PRINT_RESOLUTION, () => {
      this.tick(0, true);
      printStage(this.#view.stage.querySelector('canvas')!, this.#view.width);
    });
  }

  #adopt(core: RuffleHandle): void {
    this.#core = core;
    this.#canvas = this.#view.stage.lastElementChild as HTMLCanvasElement;
    if (this.#signal.aborted) return this.#release();
    this.#input.coreBuilt(this.#canvas);
    this.#view.element.dataset.renderer = core.renderer_name() === 'canvas' ? 'canvas' : 'webgl';
  }

  #release(): void {
    const core = this.#core;
    this.#core = undefined;
    // The movie may be in the middle of the call that removed it.
    queueMicrotask(() => {
      if (!this.#crashed && !this.#extensions.hasThrown) core?.destroy();
      this.#canvas?.remove();
      this.#graphics.release();
    });
  }

  #withCore<T>(action: (core: RuffleHandle) => T): T | undefined {
    if (!this.#core) return undefined;
    this.#depth++;
    try {
      const core = this.#core;
      return this.#graphics.duringCall(() => action(core));
    } catch (error) {
      this.#crash(error);
      return undefined;
    } finally {
      this.#depth--;
    }
  }

  #crash(error: unknown, isPanic = false): void {
    this.#crashed = true;
    if (this.#signal.aborted) return;
    if (this.#graphics.isLost) return this.#owner.onContextLost();
    // The core's own faults are panics, traps and overflows of the stack. Later, one is not worth the visitor's place.
    const mayBeOurs = !this.#hasFirstFrame || (!isPanic && /^(Type)?Error$/.test((error as Error).name));
    if (mayBeOurs && this.#extensions.blameAll(error)) return;
    this.#owner.onFailure(crashFailure(error, this.#options.url));
  }
}
