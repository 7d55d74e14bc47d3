import type { Page, Request } from 'playwright-core';
import { decodePath } from '../../runtime/archive/paths.js';
import type { Diagnostic } from '../../bridge/events.js';
import { isEmbedScript } from '../pages/upgrade.js';
import type { Verification } from '../survey/entries.js';

const MARK = 'afterflash-diagnostic:';
const MAX_LINES = 50;
const MAX_LINE_LENGTH = 500;

/** Runs in each frame before its scripts. Old libraries break Playwright's bindings, so it uses the console. */
function relayDiagnostics(mark: string): void {
  type Listening = {
    Afterflash?: { on(name: 'diagnostic', handler: (diagnostic: Diagnostic) => void): void };
  };
  const debug = console.debug.bind(console);
  const { stringify } = JSON;
  const observer = new MutationObserver(() => {
    const { Afterflash } = window as Listening;
    if (!Afterflash) return;
    observer.disconnect();
    Afterflash.on('diagnostic', (diagnostic) => debug(mark + stringify({ __proto__: null, ...diagnostic })));
  });
  observer.observe(document, { childList: true, subtree: true });
}

function parseDiagnostic(text: string): Partial<Diagnostic> | undefined {
  try {
    return text.startsWith(MARK) ? (JSON.parse(text.slice(MARK.length)) as Diagnostic) : undefined;
  } catch {
    // The page itself wrote that line.
    return undefined;
  }
}

/** Listens to a page: what it asks for, what it lacks and what goes wrong in it. */
export class PageLog {
  readonly #root: string;
  hasFailure = false;
  readonly #pending = new Set<Request>();
  #lastTraffic = performance.now();
  readonly #loaded = new Set<string>();
  readonly #missing = new Set<string>();
  readonly #emulatorLog = new Set<string>();
  readonly #errors = new Set<string>();

  /** `root` is the URL of the archive's root. */
  constructor(root: string) {
    this.#root = root;
  }

  async watch(page: Page): Promise<void> {
    const settle = (request: Request): void => {
      this.#pending.delete(request);
      this.#lastTraffic = performance.now();
    };
    page.on('request', (request) => request.resourceType() === 'media' || this.#pending.add(request));
    page.on('requestfinished', settle);
    page.on('requestfailed', (request) => {
      settle(request);
      if (!request.failure()?.errorText.includes('ERR_ABORTED')) this.#noteFailed(request);
    });
    page.on('response', (response) => {
      if (response.status() >= 400) this.#noteFailed(response.request());
      else this.#loaded.add(this.#nameOf(response.url()));
    });
    page.on('pageerror', ({ message }) => this.addError(`The page’s script failed: ${message}`));
    page.on('console', (line) => this.#noteDiagnostic(parseDiagnostic(line.text())));
    await page.addInitScript(relayDiagnostics, MARK);
  }

  /** Milliseconds since the last download ended. */
  get quietFor(): number {
    return this.#pending.size > 0 ? 0 : performance.now() - this.#lastTraffic;
  }

  /** The paths and URLs that came, as the page asked for them. */
  get loaded(): ReadonlySet<string> {
    return this.#loaded;
  }

  addError(message: string): void {
    this.#add(this.#errors, message);
  }

  /** The browser asks for a wrong name before our script can correct it, so a name is missing only if its real file never came. */
  findings(realPath: (name: string) => string): Pick<Verification, 'missing' | 'emulatorLog' | 'errors'> {
    const missing = [...this.#missing].filter((name) => !this.#loaded.has(realPath(name)));
    return { missing: missing.sort(), emulatorLog: [...this.#emulatorLog], errors: [...this.#errors] };
  }

  #add(lines: Set<string>, line: string): void {
    if (lines.size < MAX_LINES) lines.add(line.replaceAll(this.#root, '').slice(0, MAX_LINE_LENGTH));
  }

  #nameOf(url: string): string {
    const { origin } = new URL(this.#root);
    if (!url.startsWith(`${origin}/`)) return url;
    return decodePath(
      url.slice(url.startsWith(this.#root) ? this.#root.length : origin.length).replace(/[?#].*/, ''),
    );
  }

  #noteFailed(request: Request): void {
    // Afterflash fetches from several places in turn, and reports a file itself once all have failed.
    const isOwnAttempt = request.resourceType() === 'fetch';
    const isNeedless = isEmbedScript(request.url()) || request.url().endsWith('/favicon.ico');
    if (!isOwnAttempt && !isNeedless) this.#add(this.#missing, this.#nameOf(request.url()));
  }

  #noteDiagnostic({ severity, code, message, file }: Partial<Diagnostic> = {}): void {
    const name = file === undefined ? undefined : this.#nameOf(String(file));
    this.hasFailure ||= severity === 'error';
    if (code === 'emulator-log') this.#add(this.#emulatorLog, String(message));
    else if (name && (code === 'missing-file' || code === 'download-failed')) this.#add(this.#missing, name);
    else if (severity === 'error') this.addError(`${name ? `${name}: ` : ''}${message}`);
  }
}
