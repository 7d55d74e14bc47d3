import { messageOf } from '../../diagnostics.js';
import type { StartOptions } from '../../movie/start-movie.js';
import { readSwf, type Swf } from '../../swf/swf.js';
import type { Candidate, StartRequest } from '../protocol.js';

/** A movie or banner of the page that waits to be chosen. */
export interface Held {
  /** Its box in the page. */
  element: HTMLElement;
  candidate: Candidate;
  movie?: { options: StartOptions; swf?: Swf };
  /** Lets it start, in another container. */
  play(container: HTMLElement, request: StartRequest): void;
}

export const sizeOf = ({
  clientWidth: width,
  clientHeight: height,
}: HTMLElement): Pick<Candidate, 'width' | 'height'> => ({
  width,
  height,
});

/** The element itself, or the one in the page whose shadow tree holds it. */
function inPage(element: Element): Element {
  const root = element.getRootNode();
  return root instanceof ShadowRoot ? inPage(root.host) : element;
}

async function heldMovie(options: StartOptions, release: (options: StartOptions) => void): Promise<Held> {
  const { container: element, description, arrival } = options;
  const base = description.base ?? new URL('.', document.baseURI).href;
  const candidate: Candidate = { url: description.url, base, description, ...sizeOf(element) };
  const swf = await arrival.file
    .then(({ bytes }) => readSwf(bytes))
    .catch((error: unknown) => void (candidate.problem = messageOf(error)));
  if (swf) candidate.stage = { width: swf.width, height: swf.height, background: swf.background };
  return {
    element,
    candidate,
    movie: { options, swf },
    play(container, { background, flashVars }) {
      // In place, because the movie's scripting holds the same description.
      if (flashVars) description.flashVars = [description.flashVars, flashVars].filter(Boolean).join('&');
      if (background === 'transparent') description.stage.wmode = 'transparent';
      else if (background) description.stage.bgcolor = background;
      // With no page behind it, a transparent movie looks best on the colour that its author saw.
      if (background !== 'transparent' && description.stage.wmode === 'transparent')
        description.stage.wmode = 'opaque';
      description.play = true;
      Object.assign(description.settings, { pauseOutOfView: false, poster: '' });
      release({ ...options, container });
    },
  };
}

/** A `<presentor-banner>` has already started, so `play` makes a new one. */
function heldBanner(element: HTMLElement): Held {
  const url = new URL(element.getAttribute('src')!, element.baseURI).href;
  return {
    element,
    candidate: { url, base: url, ...sizeOf(element) },
    play(container, { background = '#ffffff' }) {
      const banner = document.createElement('presentor-banner');
      const engine = element.getAttribute('engine');
      if (engine) banner.setAttribute('engine', engine);
      banner.src = url;
      banner.style.cssText = `width: 100%; height: 100%; background: ${background}`;
      container.append(banner);
    },
  };
}

/** Keeps the page's movies from starting, until one of them is chosen. */
export class HeldMovies {
  readonly #waiting = new Map<StartOptions, (options: StartOptions) => void>();

  hold(options: StartOptions): Promise<StartOptions> {
    return new Promise((release) => this.#waiting.set(options, release));
  }

  get isEmpty(): boolean {
    return this.#movies().length + this.#banners().length === 0;
  }

  /** In document order. */
  async list(): Promise<Held[]> {
    const movies = await Promise.all(this.#movies().map((entry) => heldMovie(...entry)));
    return [...movies, ...this.#banners().map(heldBanner)].sort((a, b) =>
      inPage(a.element).compareDocumentPosition(inPage(b.element)) & Node.DOCUMENT_POSITION_PRECEDING
        ? 1
        : -1,
    );
  }

  /** Their sound must not reach the export. */
  stopBanners(): void {
    for (const banner of this.#banners()) banner.removeAttribute('src');
  }

  #movies(): [StartOptions, (options: StartOptions) => void][] {
    return [...this.#waiting].filter(([{ signal }]) => !signal.aborted);
  }

  #banners(): HTMLElement[] {
    return [...document.querySelectorAll<HTMLElement>('presentor-banner[src]')];
  }
}
