import type { Slide } from '../document/model.js';
import { clamp, create, cssColour, detach, px, round, setAttributes, setStyle, setStyles } from '../dom.js';
import type { Playback } from '../context/banner-context.js';
import { type Frame, isStill, ItemView } from '../items/item-view.js';
import type { BannerContext } from '../context/banner-context.js';
import { fullView } from './full-view.js';

/** A slide that is loaded ahead counts as complete without the items that start later than this. */
const OPENING_SECONDS = 1;

const delayOf = (view: ItemView): number => view.item.nodes.delay;

/** One showing of a slide. It starts to load at once, and is hidden until it is revealed. */
export class SlideView {
  readonly element: HTMLElement = create('div', 'slide unseen');
  readonly slide: Slide;
  /** Its place in `order`. */
  readonly position: number;
  /** Resolves when its earliest images and texts have loaded. */
  readonly firstPicture: Promise<unknown>;
  /** All items that start within `OPENING_SECONDS` have loaded, movies too. */
  complete = false;
  revealed = false;
  time = 0;
  /** The seconds for which its items will look as they were last drawn. */
  stillFor = 0;
  readonly #fades: boolean;
  /** By `delay`. Those before `#started` have appeared. */
  readonly #items: ItemView[];
  /** The only items that a frame has to look at. */
  readonly #changing = new Set<ItemView>();
  #started = 0;
  #released = false;
  #fullView?: ReturnType<typeof fullView>;

  constructor(position: number, parent: HTMLElement, context: BannerContext, playback: Playback) {
    const { order, base } = context.model;
    const { items, attributes } = (this.slide = order[position]!);
    this.position = position;
    this.#fades = attributes.fadeout && base.autonext;
    this.element.inert = true;
    setAttributes(this.element, {
      role: 'group',
      'aria-roledescription': 'slide',
      'aria-label': `${position + 1} of ${order.length}`,
    });
    setStyles(this.element, {
      background: attributes.bgcolor === undefined ? '' : cssColour(attributes.bgcolor),
      'border-radius': px(attributes.roundcornermask),
    });
    parent.appendChild(this.element);
    this.#items = items
      .map((item, index) => new ItemView(item, index, this.element, context, playback))
      .sort((a, b) => delayOf(a) - delayOf(b));
    const opening = this.#items[0]?.item.nodes.delay ?? 0;
    const stills = this.#items.filter((view) => isStill(view.item));
    for (const view of stills) void view.load();
    this.firstPicture = Promise.all(
      stills.filter((view) => delayOf(view) === opening).map((view) => view.load()),
    );
    void this.#loadRest(opening);
  }

  get fullView(): ReturnType<typeof fullView> {
    return (this.#fullView ??= fullView(this.slide));
  }

  reveal(): void {
    this.revealed = true;
    this.element.inert = false;
    this.element.classList.remove('unseen');
  }

  /** `opacity` multiplies the slide's own fade. */
  render(time: number, frame: Frame, opacity = 1): void {
    this.#setTime(time, opacity);
    for (let next; (next = this.#items[this.#started]) && delayOf(next) <= time; this.#started++) {
      void next.load();
      this.#changing.add(next);
    }
    this.stillFor = (this.#items[this.#started]?.item.nodes.delay ?? Infinity) - time;
    for (const view of this.#changing) {
      const stillFor = view.render(time - delayOf(view), frame);
      if (stillFor === Infinity) this.#changing.delete(view);
      this.stillFor = Math.min(this.stillFor, stillFor);
    }
  }

  async seek(time: number): Promise<void> {
    this.#setTime(time, 1);
    this.#started = 0;
    this.#changing.clear();
    await Promise.all(this.#items.map((view) => view.seek(time - delayOf(view))));
  }

  setPlayback(playback: Playback): void {
    for (const view of this.#items) view.setPlayback(playback);
  }

  release(): void {
    this.#released = true;
    for (const view of this.#items) view.release();
    detach(this.element);
  }

  #setTime(time: number, opacity: number): void {
    this.time = time;
    const { duration, attributes } = this.slide;
    const fading = this.#fades && time > duration;
    setStyle(
      this.element,
      'opacity',
      round(opacity * (fading ? clamp(1 - (time - duration) / attributes.outtime) : 1)),
    );
  }

  /** Movies load after `firstPicture`, so that the emulator's download does not slow that down. */
  async #loadRest(opening: number): Promise<void> {
    await this.firstPicture;
    if (this.#released) return;
    const waiting = this.#items.slice(this.#started);
    for (const view of waiting) void view.load();
    await Promise.all(
      waiting.filter((view) => delayOf(view) <= opening + OPENING_SECONDS).map((view) => view.load()),
    );
    this.complete = true;
  }
}
