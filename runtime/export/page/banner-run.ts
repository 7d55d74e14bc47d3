import type { PresentorBanner } from '../../presentor/banner-types.js';
import type { PresentorDocument, Slide } from '../../presentor/document/model.js';
import type { Started } from '../protocol.js';
import { hideControls } from './stage.js';

const lengthOf = ({ duration, attributes }: Slide): number =>
  duration + (attributes.awaitout ? attributes.outtime : 0);

/** A native banner in an export: it has no controls, so slides that would wait for a click are moved on. */
export class BannerRun {
  readonly #banner: PresentorBanner;
  readonly #model: PresentorDocument;
  readonly facts: NonNullable<Started['banner']>;
  #nextAt: number;

  constructor(banner: PresentorBanner, model: PresentorDocument) {
    this.#banner = banner;
    this.#model = model;
    let seconds = 0;
    for (const slide of model.order) seconds += lengthOf(slide);
    this.#nextAt = this.#currentLength();
    const size = { width: model.base.maskwidth, height: model.base.maskheight };
    this.facts = { url: model.file, seconds, firstSlideSeconds: this.#nextAt, size };
    hideControls(banner);
  }

  /** Call after each frame. */
  look(seconds: number): void {
    const { base, order } = this.#model;
    if (base.autonext || order.length < 2 || seconds < this.#nextAt) return;
    this.#banner.next();
    this.#nextAt += this.#currentLength();
  }

  #currentLength(): number {
    return lengthOf(this.#model.order.find(({ nr }) => nr === this.#banner.slide)!);
  }
}
