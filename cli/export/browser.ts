import { readFileSync } from 'node:fs';
import type { Browser } from 'playwright-core';
import {
  ENCODER_COMMANDS,
  type EncoderCommands,
  PAGE_COMMANDS,
  type PageCommands,
} from '../../runtime/export/protocol.js';
import type { Site } from '../pages/site.js';
import { launchChromium } from '../verify/chromium.js';
import { ExportHost } from './host.js';
import { ScriptPage } from './script-page.js';

const ARGUMENTS = [
  // Without these, a picture depends on what was drawn before it and on how fast.
  '--run-all-compositor-stages-before-draw',
  '--disable-checker-imaging',
  '--disable-partial-raster',
  '--disable-lcd-text',
  // An animated GIF would run in real time. Flash showed only its first frame.
  '--blink-settings=imageAnimationPolicy=2',
];

const ENCODER_PAGE = 'afterflash/encoder.html';

/** The scripts are in the same folder as the bundled command. */
const readScript = (name: string): string => readFileSync(new URL(name, import.meta.url), 'utf8');

/** The Chromium of one run, and the host that is all it can reach. */
export class ExportBrowser {
  readonly #executable: string;
  #browser?: Browser;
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

  /** A new page whose time is stepped. */
  recorderPage(): Promise<ScriptPage<PageCommands>> {
    return this.#openPage('export-page.js', PAGE_COMMANDS);
  }

  async encoder(): Promise<ScriptPage<EncoderCommands>> {
    await this.launch();
    if (this.#encoderPage) return this.#encoderPage;
    const opened = await this.#openPage<EncoderCommands>('export-encoder.js', ENCODER_COMMANDS);
    // WebCodecs needs a secure context, which a page on loopback is and an empty one is not.
    this.host.visit.added.set(ENCODER_PAGE, '<!doctype html>');
    await opened.page.goto(this.host.urlOf(ENCODER_PAGE));
    return (this.#encoderPage = opened);
  }

  /** After a failure, the encoder may hold half a file, or have crashed. */
  async discardEncoder(): Promise<void> {
    await this.#encoderPage?.close();
    this.#encoderPage = undefined;
  }

  /** Starts Chromium, or starts it again after a crash. */
  async launch(): Promise<Browser> {
    if (this.#browser?.isConnected()) return this.#browser;
    this.#encoderPage = undefined;
    return (this.#browser = await launchChromium(this.#executable, this.host.origin, ARGUMENTS));
  }

  async #openPage<Commands>(script: string, commandsName: string): Promise<ScriptPage<Commands>> {
    const browser = await this.launch();
    const context = await browser.newContext({
      viewport: null,
      acceptDownloads: false,
      serviceWorkers: 'block',
      bypassCSP: true,
      timezoneId: 'UTC',
      locale: 'en-US',
    });
    return ScriptPage.open(context, readScript(script), commandsName);
  }
}
