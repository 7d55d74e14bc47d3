import type { RuffleHandle } from 'ruffle-bindings';
import type { Failure } from '../diagnostics.js';
import { settings } from '../settings.js';
import { configureCore } from './configure.js';
import { CoreFunctions } from './core/core-functions.js';
import { instantiateCore } from './instantiate.js';
import { createLog } from './core/log.js';
import { reportWholeVersion } from './core/player-version.js';
import { createFlexLibraryStep } from './flex-libraries.js';
import { MovieGraphics } from './graphics/movie-graphics.js';
import type { Renderer } from './graphics/renderer-choice.js';
import { MovieInput } from './input/movie-input.js';
import { MainTimeline } from './main-timeline.js';
import { MovieClock } from './movie-clock.js';
import { createMovieFetch } from './movie-fetch.js';
import { createNavigation } from './movie-navigation.js';
import type { PlayerOptions, TimelineCommand } from './player-types.js';
import { isPrintTrace } from './scripting/print-actions.js';
import { PRINT_RESOLUTION, printStage } from './print-stage.js';
import { SavedData } from './saved-data/saved-data.js';
import { changeLoadedMovie, playSetupMovie } from './scripting/setup-movie.js';
import { crashFailure, createShell } from './shell.js';
import { MovieSound } from './sound/movie-sound.js';
import { prepareText } from './text/movie-text.js';
import { FullScreen } from './ui/full-screen.js';
import type { PlayerControls } from './ui/menu-entries.js';
import { MovieMenu } from './ui/movie-menu.js';
import type { PlayerView } from './ui/player-view.js';
import { MovieVideo } from './video/movie-video.js';
import { STREAM_CALL } from './video/protocol.js';

/** What a run needs from its player, which outlasts it. */
export interface RunOwner {
  onFailure(failure: Failure): void;
  onContextLost(): void;
  /** The movie has begun to wait for a server. */
  onWait(wait: Promise<unknown>): void;
  setVolume(volume: number): void;
  restart: (between: () => void) => Promise<void>;
}

function frameMillisecondsOf(frameRate: number): number {
  // The core reads the rate as a signed 8.8 number, so 128 and above arrive 256 too low.
  // https://github.com/ruffle-rs/ruffle/blob/master/swf/src/types/fixed.rs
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
  readonly #life = new AbortController();
  readonly #timeline = new MainTimeline();
  #core: RuffleHandle | undefined;
  #playedMilliseconds = 0;
  #depth = 0;
  #crashed = false;

  constructor(options: PlayerOptions, view: PlayerView, owner: RunOwner) {
    this.#options = options;
    this.#view = view;
    this.#owner = owner;
    this.#graphics = new MovieGraphics(options);
    this.#input = new MovieInput(options, view, this.#life.signal);
    this.#savedData = new SavedData(options);
  }

  /** Resolves once the movie is read, before its first frame. A failure goes to the owner instead. */
  async load(module: WebAssembly.Module, renderer: Renderer): Promise<void> {
    const options = this.#options;
    const view = this.#view;
    const owner = this.#owner;
    const { signal } = this.#life;
    const [text, touchScrolling] = await Promise.all([
      prepareText({ options, signal }),
      navigator.maxTouchPoints > 0 ? import('./input/touch-scrolling.js') : undefined,
    ]);
    const video = new MovieVideo({ options, stage: view.stage, signal });
    const steps = [
      // First, because it detects a NetStream by the core reading `body` of the final response.
      video.fetchStep,
      text.fetchStep,
      options.fetchStep,
      touchScrolling?.createTouchScrollingStep(options, view),
      createFlexLibraryStep(options, signal),
    ];
    const navigation = createNavigation(options, () => this.#print());
    const log = createLog(options.url, (diagnostic) => signal.aborted || options.report(diagnostic));
    const { builder, exports } = await instantiateCore(module, {
      ...navigation,
      input: this.#input,
      audioContext: this.sound.tap,
      copySamples: (samples) => this.sound.receive(video.withVolume(samples)),
      callPage: (name, args) => {
        if (name === STREAM_CALL) return video.answer(args);
        return this.#core ? options.scriptHost?.call(name, args) : undefined;
      },
      VideoDecoder: video.VideoDecoder,
      fetch: createMovieFetch({ options, steps, onWait: (wait) => owner.onWait(wait), signal }),
      savedData: this.#savedData,
      now: () => this.clock.now(),
      viewport: view,
      graphics: this.#graphics,
      text,
      log: (line) => {
        this.#input.readLog(line);
        log(line);
      },
    });
    signal.throwIfAborted();
    const functions = new CoreFunctions(exports);
    reportWholeVersion(functions, { ...settings(), ...options.settings }.flashVersion);
    options.onCore?.(functions);
    configureCore(builder, options);
    this.#graphics.configure(builder, renderer);
    text.configure(builder);

    let onLoaded: ((frameRate: number) => void) | undefined;
    const { menu, fullScreen } = this.#createControls();
    const shell = createShell({
      options,
      view,
      signal,
      menu,
      fullScreen,
      warn: this.#warn,
      onLoaded({ width, height, frameRate }) {
        view.ownSize = { width: Math.max(width, 1), height: Math.max(height, 1) };
        onLoaded?.(frameRate);
      },
      onFailure: (failure) => this.#fail(failure),
    });
    const core = await builder.build(view.stage, shell);
    core.enable_background_tick_mode();
    this.#adopt(core);
    signal.throwIfAborted();
    core.set_trace_observer((line) =>
      isPrintTrace(line) ? navigation.navigate('print:', '') : options.onTrace?.(line),
    );
    const { setupMovie } = options;
    if (setupMovie) this.#withCore((core) => playSetupMovie(core, setupMovie, this.clock));
    signal.throwIfAborted();
    const loaded = new Promise<number>((resolve) => (onLoaded = resolve));
    core.stream_from(options.url, { ...options.variables });
    core.play();
    this.frameMilliseconds = frameMillisecondsOf(await loaded);
    if (options.stage?.menu === false) menu.noteBuiltInItems(core);
    if (setupMovie) changeLoadedMovie(exports.memory, setupMovie);
  }

  get started(): boolean {
    return this.#playedMilliseconds > 0;
  }

  /** Runs and draws the first frame. */
  start(): void {
    // Slightly more than a frame, so that rounding never leaves a later frame just short of due.
    this.tick(this.frameMilliseconds + 0.01, true);
    if (this.#options.holdTimeline) this.mainTimeline('stop');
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

  end(): void {
    this.#life.abort();
  }

  readonly #warn = (message: string): void =>
    this.#options.report({ severity: 'warning', code: 'emulator-log', message, file: this.#options.url });

  #createControls(): { menu: MovieMenu; fullScreen: FullScreen } {
    const options = this.#options;
    const view = this.#view;
    const owner = this.#owner;
    const warn = this.#warn;
    const savedData = this.#savedData;
    const { signal } = this.#life;
    const fullScreen = new FullScreen({
      element: view.element,
      aspectRatio: options.stage?.fullScreenAspectRatio,
      onChange: (active) => this.#withCore((core) => core.set_fullscreen(active)),
      warn,
      signal,
    });
    const controls = (): PlayerControls => ({
      volume: this.sound.volume,
      setVolume: (volume) => owner.setVolume(volume),
      fullScreen,
      movieUrl: options.url,
      savedData,
      saveNow: () => this.#input.tellCore(new Event('pagehide')),
      restart: owner.restart,
      warn,
    });
    const menu = new MovieMenu({
      options,
      view,
      signal,
      withCore: (action) => this.#withCore(action),
      controls,
    });
    return { menu, fullScreen };
  }

  #print(): void {
    // Resizing makes the core redraw, and a WebGL canvas can only be copied in the task that drew it.
    this.#view.withMoreDetail(PRINT_RESOLUTION, () => {
      this.tick(0, true);
      printStage(this.#view.stage.querySelector('canvas')!, this.#view.width);
    });
  }

  #adopt(core: RuffleHandle): void {
    const { signal } = this.#life;
    const canvas = this.#view.stage.lastElementChild as HTMLCanvasElement;
    const release = (): void => {
      this.#core = undefined;
      // The movie may be in the middle of the call that removed it.
      queueMicrotask(() => {
        if (!this.#crashed) core.destroy();
        canvas.remove();
        this.#graphics.release();
      });
    };
    if (signal.aborted) return release();
    this.#core = core;
    this.#input.coreBuilt(canvas);
    this.#view.element.dataset.renderer = core.renderer_name() === 'canvas' ? 'canvas' : 'webgl';
    canvas.addEventListener('webglcontextlost', () => this.#owner.onContextLost(), { signal });
    signal.addEventListener('abort', release);
  }

  #withCore<T>(action: (core: RuffleHandle) => T): T | undefined {
    if (!this.#core) return undefined;
    this.#depth++;
    try {
      const core = this.#core;
      return this.#graphics.duringCall(() => action(core));
    } catch (error) {
      this.#fail(crashFailure(error, this.#options.url));
      return undefined;
    } finally {
      this.#depth--;
    }
  }

  #fail(failure: Failure): void {
    if (this.#life.signal.aborted) return;
    this.#crashed = failure.diagnostic.code === 'emulator-crashed';
    this.#owner.onFailure(failure);
  }
}
