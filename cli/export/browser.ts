import { readFileSync } from 'node:fs';
import type { Browser } from 'playwright-core';
import { ENCODER_COMMANDS, type EncoderCommands, type PageCommands } from '../../runtime/export/protocol.js';
import type { Site } from '../pages/site.js';
import { launchChromium } from '../verify/chromium.js';
import { EMPTY_PAGE, ExportHost } from './host.js';
import { MovieContext } from './movie-context.js';
import { closeContext, newContext, ScriptPage } from './script-page.js';

const ARGUMENTS = [
  // Without these, a picture depends on what was drawn before it and on how fast.
  '--run-all-compositor-stages-before-draw',
  '--disable-checker-imaging',
  '--disable-partial-raster',
  '--disable-lcd-text',
  // An animated GIF would run in real time. Flash showed only its first frame.
  '--blink-settings=imageAnimationPolicy=2',
  // For `MovieContext`.
  '--process-per-site',
  // V8 would spend longer optimising Ruffle's start-up code than an ad takes to play. Only hot code is worth it.
  '--js-flags=--wasm-tiering-budget=400000000 --wasm-lazy-validation',
];

/** The scripts are in the same folder as the bundled command. */
const readScript = (name: string): string => readFileSync(new URL(name, import.meta.url), 'utf8');

/** The Chromium of one run, and the host that is all it can reach. */
export class ExportBrowser {
  readonly #executable: string;
  #browser?: Browser;
  #idleContext?: MovieContext;
  #encoderPage?: ScriptPage<EncoderCommands>;

  private constructor(
    executable: string,
    readonly host: ExportHost,
  ) {
    this.#executable = executable;
  }

  /** Runs `work`, and closes everything after it. Chromium starts when it is first needed. */
  static async use<T>(
    executable: string,
    site: Site,
    work: (browser: ExportBrowser) => Promise<T>,
  ): Promise<T> {
    const opened = new ExportBrowser(executable, new ExportHost(site));
    await opened.host.listen();
    try {
      return await work(opened);
    } finally {
      await opened.#browser?.close();
      opened.host.close();
    }
  }

  /** Runs `work` with a new page whose time is stepped, and closes that. */
  async withRecorderPage<T>(work: (page: ScriptPage<PageCommands>) => Promise<T>): Promise<T> {
    const browser = await this.launch();
    const idle = this.#idleContext;
    this.#idleContext = undefined;
    const context = idle ?? new MovieContext(await newContext(browser), this.host);
    try {
      const result = await context.withPage(readScript('export-page.js'), work);
      if (!context.isUsedUp) this.#idleContext ??= context;
      return result;
    } finally {
      // After a failure, its process may hang.
      if (this.#idleContext !== context) await context.close();
    }
  }

  async encoder(): Promise<ScriptPage<EncoderCommands>> {
    const browser = await this.launch();
    if (this.#encoderPage) return this.#encoderPage;
    const opened = await ScriptPage.open<EncoderCommands>(
      await newContext(browser),
      readScript('export-encoder.js'),
      ENCODER_COMMANDS,
    );
    // WebCodecs needs a secure context, which a page on loopback is and an empty one is not.
    await opened.page.goto(this.host.origin + EMPTY_PAGE);
    return (this.#encoderPage = opened);
  }

  /** After a failure, the encoder may hold half a file, or have crashed. */
  async discardEncoder(): Promise<void> {
    if (this.#encoderPage) await closeContext(this.#encoderPage.page.context());
    this.#encoderPage = undefined;
  }

  /** Starts Chromium, or starts it again after a crash. */
  async launch(): Promise<Browser> {
    if (this.#browser?.isConnected()) return this.#browser;
    this.#encoderPage = this.#idleContext = undefined;
    return (this.#browser = await launchChromium(this.#executable, this.host.origin, ARGUMENTS));
  }
}
