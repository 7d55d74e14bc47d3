import type { BrowserContext } from 'playwright-core';
import { PAGE_COMMANDS, type PageCommands } from '../../runtime/export/protocol.js';
import { EMPTY_PAGE, type ExportHost } from './host.js';
import { closeContext, ScriptPage } from './script-page.js';

/** A process gives back the memory of its closed pages only slowly. */
const MAX_PAGES = 20;

const HOLDER_COMMANDS = 'afterflash.holder';
const HOLDER_SCRIPT = `globalThis[Symbol.for("${HOLDER_COMMANDS}")] = {
  async hold(url) { this.core = await WebAssembly.compileStreaming(fetch(url)); }
}`;

interface HolderCommands {
  hold(url: string): Promise<void>;
}

/**
 * The browser context in which movies play, one after another. Compiling Ruffle's core costs as much as playing an ad.
 * V8 shares compiled code within a process for as long as some page has the module. So the movies' pages share their
 * process with an empty page that holds it.
 */
export class MovieContext {
  readonly #context: BrowserContext;
  readonly #host: ExportHost;
  #holder?: ScriptPage<HolderCommands>;
  #pages = 0;

  constructor(context: BrowserContext, host: ExportHost) {
    this.#context = context;
    this.#host = host;
  }

  get isUsedUp(): boolean {
    return this.#pages >= MAX_PAGES;
  }

  /** Runs `work` with a new page, which finds nothing that an earlier one has saved. */
  async withPage<T>(script: string, work: (page: ScriptPage<PageCommands>) => Promise<T>): Promise<T> {
    const opened = await ScriptPage.open<PageCommands>(this.#context, script, PAGE_COMMANDS);
    if (this.#pages++ > 0)
      await opened.session.send('Storage.clearDataForOrigin', {
        origin: this.#host.origin,
        storageTypes: 'all',
      });
    const result = await work(opened);
    await this.#holdCore();
    // A movie saves its data as its page goes. Leaving first makes sure that this is over before the next page opens.
    await opened.page.goto('about:blank');
    await opened.page.close();
    return result;
  }

  close(): Promise<void> {
    return closeContext(this.#context);
  }

  async #holdCore(): Promise<void> {
    const core = [...this.#host.visit.webFiles.keys()].find((path) => path.endsWith('.wasm'));
    if (this.#holder || !core) return;
    this.#holder = await ScriptPage.open(this.#context, HOLDER_SCRIPT, HOLDER_COMMANDS);
    await this.#holder.page.goto(this.#host.origin + EMPTY_PAGE);
    await this.#holder.call('hold', this.#host.urlOf(core));
  }
}
