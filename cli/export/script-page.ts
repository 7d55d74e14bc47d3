import type { Browser, BrowserContext, CDPSession, Page } from 'playwright-core';
import { ignorePointer } from '../verify/chromium.js';

/** Real time for one call, which may have to wait out a load or one of Ruffle's script timeouts. */
const MAX_CALL_SECONDS = 120;

type Call<Commands, Name extends keyof Commands> = Commands[Name] extends (
  ...args: infer Args
) => infer Result
  ? { args: Args; result: Awaited<Result> }
  : never;

export function newContext(browser: Browser): Promise<BrowserContext> {
  return browser.newContext({
    viewport: null,
    acceptDownloads: false,
    serviceWorkers: 'block',
    bypassCSP: true,
    timezoneId: 'UTC',
    locale: 'en-US',
  });
}

export async function closeContext(context: BrowserContext): Promise<void> {
  if (context.browser()?.isConnected()) await context.close();
}

/** A browser page that holds one of our scripts. */
export class ScriptPage<Commands> {
  readonly #commandsName: string;

  private constructor(
    readonly page: Page,
    readonly session: CDPSession,
    commandsName: string,
  ) {
    this.#commandsName = commandsName;
  }

  static async open<Commands>(
    context: BrowserContext,
    script: string,
    commandsName: string,
  ): Promise<ScriptPage<Commands>> {
    const page = await context.newPage();
    await page.addInitScript({ content: script });
    page.setDefaultTimeout(MAX_CALL_SECONDS * 1000);
    const session = await context.newCDPSession(page);
    await ignorePointer(session);
    return new ScriptPage(page, session, commandsName);
  }

  /** Uses the DevTools protocol directly, because old libraries break Playwright's `evaluate`. */
  async call<Name extends keyof Commands & string>(
    name: Name,
    ...args: Call<Commands, Name>['args']
  ): Promise<Call<Commands, Name>['result']> {
    const written = args.map((value) => JSON.stringify(value) ?? 'undefined').join();
    const expression = `globalThis[Symbol.for("${this.#commandsName}")].${name}(${written})`;
    const { result, exceptionDetails } = await this.inTime(
      this.session.send('Runtime.evaluate', { expression, awaitPromise: true, returnByValue: true }),
    );
    if (!exceptionDetails) return result.value as Call<Commands, Name>['result'];
    const description = exceptionDetails.exception?.description ?? exceptionDetails.text;
    throw new Error(description.split('\n')[0]!.replace(/^Error: /, ''));
  }

  /** Rejects if the page hangs or crashes, when a DevTools protocol call would never settle. */
  inTime<T>(work: Promise<T>): Promise<T> {
    return new Promise((resolve, reject) => {
      const crashed = (): void => reject(new Error('The browser’s page crashed.'));
      const late = (): void => reject(new Error(`It did not answer for ${MAX_CALL_SECONDS} seconds.`));
      const timer = setTimeout(late, MAX_CALL_SECONDS * 1000).unref();
      this.page.once('crash', crashed);
      void work.then(resolve, reject).finally(() => {
        clearTimeout(timer);
        this.page.off('crash', crashed);
      });
    });
  }
}
