import type { Diagnostic } from '../../bridge/events.js';
import type { Candidate, PageCommands, Patch, Size, Started, Step } from '../../runtime/export/protocol.js';
import type { ExportBrowser } from './browser.js';
import { FramePicture } from './frame-picture.js';
import type { ExportOptions } from './options.js';
import type { ScriptPage } from './script-page.js';

/** The window in which a page lays its movies out. */
const WINDOW = { width: 1024, height: 768 };
/** A box that has another size in this window is fluid. */
const SMALL_WINDOW = { width: 800, height: 600 };
/** Flash's own default, for a movie whose stage has no size. */
const DEFAULT_STAGE = { width: 550, height: 400 };
/** Old pages shrink movies that only play sound, upload or store data to about this size. */
const TINY_PIXELS = 10;
/** The largest texture of WebGL in software. */
const MAX_SIDE = 8192;

export type Appearance = Pick<ExportOptions, 'scale' | 'background' | 'flashVars' | 'click'>;

export interface Frame extends Omit<Step, 'diagnostics' | 'picture'> {
  /** The very same object for as long as the picture does not change. */
  picture: FramePicture;
}

export const isVisible = ({ width, height }: Size): boolean => Math.min(width, height) > TINY_PIXELS;

/** The size of a movie's box, or its own if the page hides it. */
export function sizeOf(candidate: Candidate): Size {
  const { stage } = candidate;
  const sizes = isVisible(candidate) ? [candidate] : [stage, candidate];
  const { width, height } =
    sizes.find((size) => size && Math.min(size.width, size.height) >= 1) ?? DEFAULT_STAGE;
  return { width: Math.round(width), height: Math.round(height) };
}

/** A page of the site, of which one movie or banner is played a step at a time. */
export class SteppedPage {
  candidates: Candidate[] = [];
  /** What went wrong while it played, without repeats. */
  readonly warnings = new Map<string, Diagnostic>();
  #picture?: FramePicture;
  #size!: Size;
  #fluid?: Candidate;
  /** In seconds, and 0 without clicks. */
  lastClickAt = 0;

  private constructor(readonly script: ScriptPage<PageCommands>) {}

  /** Opens the page at `path`, runs `work`, and closes it. */
  static use<T>(
    browser: ExportBrowser,
    path: string,
    work: (page: SteppedPage) => Promise<T>,
    minWidth = 0,
  ): Promise<T> {
    return browser.withRecorderPage(async (script) => {
      const stepped = new SteppedPage(script);
      await stepped.#load(browser.host.urlOf(path), Math.min(Math.max(WINDOW.width, minWidth), MAX_SIDE));
      return work(stepped);
    });
  }

  /** If the size of a candidate's box follows the window's, it takes its own size instead. Call before `start`. */
  async useOwnSizeIfFluid(candidate: Candidate): Promise<void> {
    await this.#setWindow(SMALL_WINDOW, 1);
    const { width, height } = (await this.script.call('measure'))[this.candidates.indexOf(candidate)]!;
    if (width === candidate.width && height === candidate.height) return;
    const { stage } = candidate;
    if (stage && isVisible(stage)) Object.assign(candidate, { width: stage.width, height: stage.height });
    else this.#fluid = candidate;
  }

  async start(
    candidate: Candidate,
    { scale = 1, background, flashVars, click = [] }: Appearance,
  ): Promise<Started> {
    const size = sizeOf(candidate);
    await this.#setStage(size, scale);
    if (background === 'transparent')
      await this.script.session.send('Emulation.setDefaultBackgroundColorOverride', {
        color: { r: 0, g: 0, b: 0, a: 0 },
      });
    const index = this.candidates.indexOf(candidate);
    const started = await this.script.call('start', { index, size: this.#size, background, flashVars });
    // A banner's own size is in its XML, which only starting it finds.
    const { width, height } = started.banner?.size ?? {};
    if (candidate === this.#fluid && width && height)
      await this.#setStage(sizeOf(Object.assign(candidate, { width, height })), scale);
    if (started.banner || click.length === 0) return started;
    const outside = click.find(({ x, y }) => x >= size.width || y >= size.height);
    if (outside)
      throw new Error(
        `The click at ${outside.x},${outside.y} is outside it: it is ${size.width} by ${size.height} pixels.`,
      );
    this.lastClickAt = Math.max(...click.map(({ at }) => at));
    await this.script.call('click', click);
    return started;
  }

  /** Plays on to this many seconds after the first frame. Throws if the movie has crashed. */
  async frameAt(seconds: number, withSound = false): Promise<Frame> {
    const { picture: change, ...step } = await this.#stepTo(seconds, withSound, true);
    if (typeof change === 'object') this.#picture = this.#patched(change);
    else if (change === 'screenshot' || !this.#picture) {
      const png = await this.#screenshot();
      if (!this.#picture?.bytes.equals(png)) this.#picture = FramePicture.ofPng(png);
    }
    return { ...step, picture: this.#picture };
  }

  /** Plays on without looking, a second at a time so that no call takes long. */
  async skipTo(seconds: number, from = 0): Promise<void> {
    for (let time = from + 1; time < seconds; time++) await this.#stepTo(time, false);
  }

  #patched(patch: Patch): FramePicture {
    const data = Buffer.from(patch.base64, 'base64');
    const isWhole = patch.width === this.#size.width && patch.height === this.#size.height;
    return isWhole ? FramePicture.ofPixels({ ...this.#size, data }) : this.#picture!.patched(patch, data);
  }

  async #stepTo(seconds: number, withSound: boolean, withPicture = false): Promise<Step> {
    const step = await this.script.call('step', seconds, withSound, withPicture);
    const failure = step.diagnostics.findLast(({ severity }) => severity === 'error');
    if (step.isGone && failure) throw new Error(failure.message);
    for (const diagnostic of step.diagnostics) {
      const { severity, code, file, message } = diagnostic;
      if (severity !== 'info' && code !== 'emulator-log') this.warnings.set(`${file} ${message}`, diagnostic);
    }
    return step;
  }

  async #load(url: string, width: number): Promise<void> {
    const page = this.script;
    await this.#setWindow({ ...WINDOW, width }, 1);
    await page.page.goto(url, { waitUntil: 'load' });
    this.candidates = await page.call('list');
    if (this.candidates.length > 0) return;
    // The page's embed script may itself be loaded by a script, which the recorder does not see.
    await page.page.waitForLoadState('networkidle');
    this.candidates = await page.call('list');
  }

  async #setStage(size: Size, scale: number): Promise<void> {
    const [width, height] = [size.width * scale, size.height * scale].map(Math.round) as [number, number];
    if (Math.max(width, height) > MAX_SIDE || Math.min(width, height) < 1)
      throw new Error(
        `It would be ${width} by ${height} pixels, and a side must be from 1 to ${MAX_SIDE}. Change --scale.`,
      );
    this.#size = { width, height };
    await this.#setWindow(size, scale);
  }

  async #setWindow(size: Size, deviceScaleFactor: number): Promise<void> {
    await this.script.session.send('Emulation.setDeviceMetricsOverride', {
      ...size,
      deviceScaleFactor,
      mobile: false,
    });
  }

  /** Of the composed page, which holds a canvas's last picture whether or not it was drawn again. */
  async #screenshot(): Promise<Buffer> {
    const { data } = await this.script.inTime(
      this.script.session.send('Page.captureScreenshot', { format: 'png', optimizeForSpeed: true }),
    );
    return Buffer.from(data, 'base64');
  }
}
