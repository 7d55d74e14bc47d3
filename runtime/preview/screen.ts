import type { Diagnostic } from '../../bridge/events.js';
import type { PresentorBanner } from '../presentor/banner-types.js';
import type { Bounds } from '../presentor/bounds.js';
import type { PresentorDocument } from '../presentor/document/model.js';
import { place, px } from '../presentor/dom.js';
import { SLIDE_TIME } from '../presentor/player/slide-time.js';
import { waitAtMost } from '../presentor/wait.js';
import { add } from './parts.js';

export interface Moment {
  /** The slide's `nr`. */
  slide: number;
  time: number;
}

/** A movie may take longer to reach a moment, and then catches up in view. */
const SECONDS_TO_CATCH_UP = 0.25;
/** The elements in which the player draws an item. */
const DRAWN = 'img, video, canvas, .shape, .text:not(.title, .description), .effect [aria-hidden] *';

/** The playing banner. A new version loads unseen, and takes its place at the same moment. */
export class Screen {
  readonly element: HTMLElement;
  banner?: PresentorBanner;
  readonly #outline: HTMLElement;
  #seeking = false;
  #wanted?: number;

  /** `pick` gets the position in its slide of the item that was clicked. */
  constructor(parent: HTMLElement, pick: (index: number | undefined) => void) {
    this.element = add(parent, 'div', 'screen');
    this.#outline = add(this.element, 'div', 'outline');
    const onClick = (event: MouseEvent): void => {
      const isControl = (node: EventTarget): boolean =>
        node instanceof Element && node.matches('button:not(.hotspot), input');
      if (event.composedPath().some(isControl)) return;
      // A link would leave the preview.
      event.preventDefault();
      event.stopPropagation();
      pick(this.#itemAt(event));
    };
    this.element.addEventListener('click', onClick, true);
  }

  get moment(): Moment | undefined {
    const { banner } = this;
    return (
      banner && {
        slide: banner.slide,
        time: this.#wanted ?? (Reflect.get(banner, SLIDE_TIME) as () => number)(),
      }
    );
  }

  /** Rejects if the banner cannot play, and the last one stays. `choose` gives the moment at which it starts. */
  async load(
    { src, engine }: { src: string; engine?: string },
    { base }: PresentorDocument,
    choose: () => Moment,
    report: (diagnostic: Diagnostic) => void,
  ): Promise<void> {
    const banner = document.createElement('presentor-banner');
    if (engine) banner.setAttribute('engine', engine);
    Object.assign(banner, { src, paused: true, className: 'loading', muted: this.banner?.muted });
    banner.addEventListener('diagnostic', ({ detail }) => report(detail));
    this.#outline.before(banner);
    try {
      await banner.ready;
      const { slide, time } = choose();
      if (banner.slide !== slide) banner.goTo(slide);
      await waitAtMost(SECONDS_TO_CATCH_UP, banner.seek(time));
    } catch (error) {
      banner.remove();
      throw error;
    }
    Object.assign(banner, { className: '', paused: this.banner?.paused ?? true });
    this.banner?.remove();
    this.banner = banner;
    this.element.style.maxWidth = px(base.maskwidth);
    // A tall banner leaves room for the timeline.
    this.element.style.setProperty('--shape', `${(base.maskwidth ?? 9) / (base.maskheight ?? 1)}`);
  }

  /** While one seek is under way, only the latest of those that follow is kept. */
  async seek(time: number): Promise<void> {
    if (!this.banner) return;
    this.#wanted = time;
    if (this.#seeking) return;
    this.#seeking = true;
    try {
      for (let done; done !== this.#wanted;)
        await waitAtMost(SECONDS_TO_CATCH_UP, this.banner.seek((done = this.#wanted)));
    } finally {
      this.#seeking = false;
      this.#wanted = undefined;
    }
  }

  outline(index: number | undefined): void {
    const box = index === undefined ? undefined : this.#boxes()[index];
    this.#outline.hidden = !box;
    if (!box) return;
    const origin = this.element.getBoundingClientRect();
    const [x, y] = [Math.max(0, box.x - origin.x), Math.max(0, box.y - origin.y)];
    const width = Math.min(box.x + box.width - origin.x, origin.width) - x;
    const height = Math.min(box.y + box.height - origin.y, origin.height) - y;
    this.#outline.hidden = width <= 0 || height <= 0;
    place(this.#outline, { x, y, width, height });
  }

  /** By item: its box in the window, if it shows. */
  #boxes(): (Bounds | undefined)[] {
    const items = this.banner?.shadowRoot!.querySelectorAll('.slide:not([inert]) > .item') ?? [];
    return [...items].map((item) => {
      const boxes = [...item.querySelectorAll(DRAWN)]
        .map((part) => part.getBoundingClientRect())
        .filter(({ width, height }) => width && height);
      if (item.matches('.unseen') || boxes.length === 0) return undefined;
      const [x, y] = [Math.min(...boxes.map(({ left }) => left)), Math.min(...boxes.map(({ top }) => top))];
      const width = Math.max(...boxes.map(({ right }) => right)) - x;
      return { x, y, width, height: Math.max(...boxes.map(({ bottom }) => bottom)) - y };
    });
  }

  /** The smallest, because a shade or a movie often covers the whole slide. */
  #itemAt({ clientX, clientY }: MouseEvent): number | undefined {
    const areas = this.#boxes().map((box) => {
      const [across, down] = [clientX - (box?.x ?? NaN), clientY - (box?.y ?? NaN)];
      return box && across >= 0 && down >= 0 && across <= box.width && down <= box.height
        ? box.width * box.height
        : Infinity;
    });
    const smallest = Math.min(...areas);
    return smallest < Infinity ? areas.lastIndexOf(smallest) : undefined;
  }
}
