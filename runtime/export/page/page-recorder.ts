import { events } from '../../../bridge/events.js';
import type { Diagnostic } from '../../../bridge/events.js';
import type { MixerTap } from '../../emulator/sound/mixer-tap.js';
import { RecordedSound } from '../../emulator/sound/recorded-sound.js';
import type { HoldsMovies, StartOptions } from '../../movie/start-movie.js';
import type { PresentorDocument } from '../../presentor/document/model.js';
import { readDocument } from '../../presentor/document/read-document.js';
import { settings } from '../../settings.js';
import { signatureOf } from '../../swf/swf.js';
import type {
  Candidate,
  Click,
  PageCommands,
  Point,
  Size,
  Started,
  StartRequest,
  Step,
} from '../protocol.js';
import type { RecordsSound, SoundRecorder } from '../../emulator/sound/sound-recorder.js';
import { MovieProbe } from '../probe/movie-probe.js';
import { BannerRun } from './banner-run.js';
import { CanvasReader } from './canvas-reader.js';
import { type Held, HeldMovies, sizeOf } from './held-movies.js';
import { PageTime } from './page-time.js';
import { Pointer } from './pointer.js';
import { createStage } from './stage.js';
import { frameRateOf, TimelineWatch } from './timeline.js';

/** A page gets this much time to embed its movies, and more while it has none. */
const [MIN_EMBEDDING_MILLISECONDS, MAX_EMBEDDING_MILLISECONDS] = [500, 5000];
const EMBEDDING_STEP_MILLISECONDS = 100;

const BANNER_FRAME_RATE = 30;

/** Keeps rounding from leaving a frame or a slide just short of due. */
const MARGIN_MILLISECONDS = 0.001;

interface Playing {
  held: Held;
  stage: HTMLElement;
  frameRate: number;
  /** The first frame's time on the page's clock, and its position in the sound track. */
  origin: number;
  soundOrigin: number;
  /** The frames since `since`, the second at which the frame rate last changed. */
  frames: number;
  since: number;
  banner?: BannerRun;
  timeline?: TimelineWatch;
  canvas?: CanvasReader;
}

/** Plays one of a page's movies for `afterflash export`. */
export class PageRecorder implements HoldsMovies, RecordsSound, PageCommands {
  readonly #diagnostics: Diagnostic[] = [];
  readonly #time = new PageTime((diagnostic) => this.#diagnostics.push(diagnostic));
  readonly #movies = new HeldMovies();
  readonly #probe: MovieProbe = new MovieProbe(this, () => this.#time.changes.take());
  readonly probe = this.#probe.run.bind(this.#probe);
  readonly takeLink = this.#probe.takeLink.bind(this.#probe);
  #listed: Held[] = [];
  #playing!: Playing;
  #clicks: Click[] = [];

  constructor() {
    events().on('diagnostic', (diagnostic) => this.#diagnostics.push(diagnostic));
  }

  /** The element in which the chosen movie plays. */
  get stage(): HTMLElement {
    return this.#playing.stage;
  }

  /** The movie's picture now. Undefined for a native banner, and while more than the movie's canvas shows. */
  pixels(): ImageData | undefined {
    return this.#playing.canvas?.pixels();
  }

  /** The command's host passes each `import()` of our web files through here. */
  trackImport(load: (url: string) => Promise<unknown>): (url: string) => Promise<unknown> {
    return (url) => this.#time.work.track(load(url));
  }

  holdMovie(options: StartOptions): Promise<StartOptions> {
    return this.#movies.hold(options);
  }

  recordSound(tap: MixerTap): SoundRecorder {
    return new RecordedSound(tap, this.#time.track);
  }

  async list(): Promise<Candidate[]> {
    const time = this.#time;
    const movies = this.#movies;
    time.track.isWanted = false;
    await time.work.settle();
    const since = time.clock.time;
    const maxWait = (): number => (movies.isEmpty ? MAX_EMBEDDING_MILLISECONDS : MIN_EMBEDDING_MILLISECONDS);
    while (time.clock.time < since + maxWait()) {
      await time.runTo(time.clock.time + EMBEDDING_STEP_MILLISECONDS);
      await time.runAnimationFrame();
    }
    this.#listed = await movies.list();
    return this.#listed.map(({ candidate }) => candidate);
  }

  measure(): Size[] {
    return this.#listed.map(({ element }) => sizeOf(element));
  }

  async start(request: StartRequest): Promise<Started> {
    const time = this.#time;
    const held = this.#listed[request.index]!;
    const swf = held.movie?.swf;
    const frameRate = swf ? frameRateOf(swf) : BANNER_FRAME_RATE;
    this.#movies.stopBanners();
    Object.assign(settings(), { pauseOutOfView: false, remoteLibraries: false });
    // Movies change their frames at whole multiples of a frame's length.
    const frameLength = 1000 / frameRate;
    const origin = Math.ceil(time.clock.time / frameLength + 1) * frameLength + MARGIN_MILLISECONDS;
    await time.runTo(origin);

    const files: [url: string, bytes: Uint8Array][] = [];
    time.onFetched = (...file) => void files.push(file);
    time.track.isWanted = true;
    this.#diagnostics.length = 0;
    const stage = createStage();
    held.play(stage, request);
    await time.work.settle();
    await time.runAnimationFrame();
    time.onFetched = undefined;

    this.#playing = { held, stage, frameRate, origin, soundOrigin: time.track.now, frames: 0, since: 0 };
    const banner = stage.querySelector('presentor-banner');
    if (this.#isGone() || (banner && Number.isNaN(banner.slide))) {
      const cause = this.#diagnostics.findLast(({ severity }) => severity === 'error');
      throw new Error(cause?.message ?? 'Its page removed it before it began.');
    }
    if (banner) this.#playing.banner = new BannerRun(banner, firstDocument(files));
    else {
      this.#playing.canvas = new CanvasReader(stage, request.size, request.background === 'transparent');
      const timeline = (this.#playing.timeline =
        swf && new TimelineWatch(held.movie!.options.link.state, swf));
      time.onFetched = (...file) => timeline?.noteFile(...file);
      for (const file of files) time.onFetched(...file);
      await this.#look(0);
    }
    return { frameRate, banner: this.#playing.banner?.facts };
  }

  click(clicks: Click[]): void {
    if (!this.#playing.banner) this.#clicks = clicks.toSorted((a, b) => a.at - b.at);
  }

  findButtons(): Point[] {
    return new Pointer(this.#playing.stage).findButtons();
  }

  async step(seconds: number, withSound: boolean, withPicture = false): Promise<Step> {
    const time = this.#time;
    const playing = this.#playing;
    const { origin, banner, timeline } = playing;
    const timeOf = (moment: number): number => origin + moment * 1000 + (moment && MARGIN_MILLISECONDS);
    time.track.isWanted = withSound;
    const nextFrame = (): number => playing.since + (playing.frames + 1) / playing.frameRate;
    while (nextFrame() <= seconds + 1e-7 && !this.#isGone()) {
      const moment = nextFrame();
      playing.frames++;
      await time.runTo(timeOf(moment));
      await this.#makeClicks(moment);
      await time.runAnimationFrame();
      await this.#look(moment);
    }
    const isBetweenFrames = timeOf(seconds) > time.clock.time + MARGIN_MILLISECONDS;
    if (isBetweenFrames) await time.runTo(timeOf(seconds));
    // A banner has a picture for any moment, and a movie only for its frames.
    if (banner && isBetweenFrames) await time.runAnimationFrame();
    else if (banner) await time.work.settle();
    await time.media.showPictures();
    return {
      picture: withPicture ? this.#picture() : undefined,
      sound: time.track.take(playing.soundOrigin),
      timeline: timeline?.state ?? { advancedAt: 0 },
      diagnostics: this.#diagnostics.splice(0),
      isGone: this.#isGone(),
    };
  }

  async #makeClicks(moment: number): Promise<void> {
    const pointer = new Pointer(this.#playing.stage);
    while (this.#clicks[0] && this.#clicks[0].at <= moment + 1e-7) {
      const click = this.#clicks.shift()!;
      pointer.click(click);
      if (click.leaves) pointer.leave();
      this.#playing.timeline?.noteClick();
      await this.#time.work.settle();
    }
  }

  /** Call after each frame. */
  async #look(moment: number): Promise<void> {
    const playing = this.#playing;
    playing.banner?.look(moment);
    await playing.timeline?.look(moment);
    const { frameRate = playing.frameRate } = playing.timeline?.state ?? {};
    if (frameRate !== playing.frameRate) Object.assign(playing, { frameRate, since: moment, frames: 0 });
  }

  #picture(): Step['picture'] {
    if (!this.#time.changes.take() || this.#isGone()) return 'same';
    return this.#playing.canvas?.takeChange() ?? 'screenshot';
  }

  #isGone(): boolean {
    const { held, stage } = this.#playing;
    return held.movie?.options.signal.aborted === true || !stage.isConnected;
  }
}

/** A banner fetches its XML before anything that the XML names. */
function firstDocument(files: [url: string, bytes: Uint8Array][]): PresentorDocument {
  for (const [url, bytes] of files) {
    if (signatureOf(bytes)) continue;
    const { model } = readDocument(bytes, url);
    if (model) return model;
  }
  throw new Error('The banner plays, but its XML was not seen to load.');
}
