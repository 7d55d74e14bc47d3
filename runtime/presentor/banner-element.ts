import { type Diagnostic, diagnosticOf, reportToPage } from '../diagnostics.js';
import { download } from '../network/download.js';
import { EMBEDDED, type Embedding } from './embedding.js';
import { MAX_DOCUMENT_BYTES } from './document/max-bytes.js';
import type { PresentorBanner } from './banner-types.js';
import type { RunningBanner } from './player/start-banner.js';

function createElementClass(): CustomElementConstructor {
  const styles = new CSSStyleSheet();
  styles.replaceSync(':host(:not([hidden])){display:block}');

  return class extends HTMLElement {
    static observedAttributes = ['src', 'paused'];
    declare [EMBEDDED]?: Embedding;
    declare ready: Promise<void>;
    diagnostics: Diagnostic[] = [];
    #root = this.attachShadow({ mode: 'open' });
    #settle?: [resolve: () => void, reject: (error: unknown) => void];
    #loading?: AbortController;
    #banner?: RunningBanner;
    #muted = false;

    constructor() {
      super();
      this.#reset();
    }

    get src(): string {
      return this.getAttribute('src') ?? '';
    }
    set src(url: string) {
      this.setAttribute('src', url);
    }
    get paused(): boolean {
      return this.hasAttribute('paused');
    }
    set paused(paused: boolean) {
      this.toggleAttribute('paused', Boolean(paused));
    }
    get muted(): boolean {
      return this.#muted;
    }
    set muted(muted: boolean) {
      this.#muted = Boolean(muted);
      this.#banner?.update();
    }
    get slide(): number {
      return this.#banner?.slide() ?? NaN;
    }

    play(): void {
      this.paused = false;
    }
    pause(): void {
      this.paused = true;
    }
    next(): void {
      this.#whenReady((banner) => banner.step(1));
    }
    previous(): void {
      this.#whenReady((banner) => banner.step(-1));
    }
    goTo(nr: number): void {
      this.#whenReady((banner) => banner.goTo(nr));
    }
    async seek(seconds: number): Promise<void> {
      if (this.#settle || !this.#banner) await this.ready;
      await this.#banner?.seek(seconds);
    }

    connectedCallback(): void {
      if (!this.#loading && (this.src || this[EMBEDDED])) void this.#load();
    }

    disconnectedCallback(): void {
      // An element that is only being moved keeps playing.
      queueMicrotask(() => this.isConnected || this.#reset());
    }

    attributeChangedCallback(name: string, before: string | null, after: string | null): void {
      if (name === 'paused') this.#banner?.update();
      else if (before !== after) {
        this.#reset();
        if (this.isConnected) this.connectedCallback();
      }
    }

    #whenReady(act: (banner: RunningBanner) => void): void {
      if (this.#settle) void this.ready.then(() => this.#whenReady(act), ignoreReported);
      else if (this.#banner) act(this.#banner);
    }

    #clear(): void {
      this.#loading?.abort();
      this.#banner = undefined;
      this.#root.replaceChildren();
      this.#root.adoptedStyleSheets = [styles];
    }

    #reset(): void {
      this.#clear();
      this.#loading = undefined;
      if (this.#settle) return;
      this.ready = new Promise((...settle) => (this.#settle = settle));
      this.ready.catch(ignoreReported);
    }

    #report(diagnostic: Diagnostic, toPage = true): void {
      this.diagnostics.push(diagnostic);
      if (toPage) reportToPage(diagnostic);
      this.dispatchEvent(new CustomEvent('diagnostic', { detail: diagnostic, bubbles: true }));
    }

    async #load(): Promise<void> {
      const { signal } = (this.#loading = new AbortController());
      const embedding = this.src ? undefined : this[EMBEDDED];
      this.diagnostics = [];
      try {
        const [{ startBanner }, file] = await Promise.all([
          embedding ?? import('./player/start-banner.js'),
          embedding?.downloadDocument(signal) ??
            download(new URL(this.src, this.baseURI).href, { signal, limit: MAX_DOCUMENT_BYTES }),
        ]);
        signal.throwIfAborted();
        const host = this as unknown as PresentorBanner;
        const banner = await startBanner({
          host,
          file,
          embedding,
          signal,
          report: (found) => this.#report(found),
        });
        signal.throwIfAborted();
        await (this.#banner = banner).start();
        if (signal.aborted) return;
        this.#settle![0]();
        this.#settle = undefined;
      } catch (error) {
        if (signal.aborted) return;
        this.#clear();
        // The element's children are its alternative content.
        this.#root.append(document.createElement('slot'));
        this.#settle![1](error);
        this.#settle = undefined;
        this.#report(diagnosticOf(error, 'banner-failed', this.src), !embedding);
      }
    }
  };
}

/** A failed load has been reported as a diagnostic, so it need not be an unhandled rejection too. */
function ignoreReported(): void {}

/** Defines `<presentor-banner>`, once. The engine is fetched when the first one connects. */
export function definePresentorBanner(): void {
  if (globalThis.customElements && !customElements.get('presentor-banner'))
    customElements.define('presentor-banner', createElementClass());
}
