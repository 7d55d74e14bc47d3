import { create, cssColour, px, round, setStyle, setStyles } from '../dom.js';
import { FilterChain } from '../filters/filter-chain.js';
import { FONT_SIZE, LETTER_HEIGHT, type Piece } from './layout.js';
import { letterFilters } from './letter-filters.js';
import type { Shared } from './parameters.js';
import type { Pose } from './pose.js';

const SPARK_SIZE = 4;
/** Room for accents and the tails of letters, which reach outside their box. */
const OVERHANG = 8;
const UNCLIPPED = '-999px';

export interface Lettering {
  values: Shared;
  rescale: number;
  familyOf: (fontFrame: number) => string;
  /** Holds the letters and their filters' definitions. */
  parent: HTMLElement;
}

interface Sprite {
  element: HTMLElement;
  letters: HTMLElement;
  filters: FilterChain;
  drawn?: Pose;
}

function clipOf({ strip, spark }: Pose): string {
  if (spark === 'circle') return `circle(${SPARK_SIZE / 2}px)`;
  if (spark) return `inset(calc(50% - ${SPARK_SIZE / 2}px))`;
  if (!strip) return '';
  const inset = (fraction: number): string => (fraction > 0 ? px(fraction * LETTER_HEIGHT) : UNCLIPPED);
  return `inset(${inset(strip[0])} ${UNCLIPPED} ${inset(1 - strip[1])})`;
}

function transformOf({ x, y, rotation, skewX, skewY, scaleX, scaleY }: Pose, piece: Piece): string {
  const corner = `${px(piece.x - piece.width / 2 + x)},${px(piece.y - LETTER_HEIGHT / 2 + y)}`;
  const skew = `${round(skewX)}deg,${round(skewY)}deg`;
  return `translate(${corner}) rotate(${round(rotation)}deg) skew(${skew}) scale(${round(scaleX)},${round(scaleY)})`;
}

/** Draws one piece of the text and its copies. Each is real text, so it is sharp at any scale. */
export class LetterView {
  readonly #piece: Piece;
  readonly #index: number;
  readonly #lettering: Lettering;
  readonly #holder: HTMLElement;
  readonly #sprites: Sprite[] = [];

  constructor(piece: Piece, index: number, lettering: Lettering) {
    this.#piece = piece;
    this.#index = index;
    this.#lettering = lettering;
    this.#holder = create('div', '', lettering.parent);
  }

  draw(poses: readonly Pose[]): void {
    while (this.#sprites.length < poses.length) this.#sprites.push(this.#createSprite());
    this.#sprites.forEach((sprite, position) => {
      const pose = poses[position];
      if (pose === sprite.drawn) return;
      sprite.drawn = pose;
      const shows = pose && pose.alpha > 0 && pose.scaleX !== 0 && pose.scaleY !== 0;
      setStyle(sprite.element, 'display', shows ? 'block' : 'none');
      if (shows) this.#drawSprite(sprite, pose);
    });
  }

  #drawSprite({ element, letters, filters }: Sprite, pose: Pose): void {
    const { values, rescale } = this.#lettering;
    const { stage, scaleX, scaleY, rotation } = pose;
    const area = {
      x: -OVERHANG,
      y: -OVERHANG,
      width: this.#piece.width + 2 * OVERHANG,
      height: LETTER_HEIGHT + 2 * OVERHANG,
    };
    const space = { scaleX: scaleX * rescale, scaleY: scaleY * rescale, rotation };
    setStyles(element, {
      transform: transformOf(pose, this.#piece),
      opacity: round(pose.alpha),
      'z-index': pose.behind ? 0 : 1,
      'clip-path': clipOf(pose),
      background: pose.spark ? cssColour(this.#piece.runs[0]?.colour ?? 0) : '',
      filter: filters.update(stage === null ? [] : letterFilters(values, this.#index, stage), area, space),
    });
    setStyle(letters, 'visibility', pose.spark ? 'hidden' : '');
  }

  #createSprite(): Sprite {
    const { values, familyOf } = this.#lettering;
    const element = create('span', 'letter', this.#holder);
    element.dir = this.#piece.rightToLeft ? 'rtl' : 'ltr';
    setStyles(element, {
      position: 'absolute',
      left: 0,
      top: 0,
      width: px(this.#piece.width),
      height: px(LETTER_HEIGHT),
      font: `${FONT_SIZE}px/${LETTER_HEIGHT}px ${familyOf(values.fontframe)}`,
    });
    const letters = create('span', '', element);
    // A page without a doctype ignores the line height of an element that has neither text of its own nor padding.
    // https://quirks.spec.whatwg.org/#the-line-height-calculation-quirk
    setStyle(letters, 'padding-inline-end', '0.1px');
    for (const { text, colour, fontFrame } of this.#piece.runs) {
      const run = create('span', '', letters);
      run.textContent = text;
      // Without a height of its own, a letter in another font stays on the text's baseline.
      setStyles(run, { color: cssColour(colour), 'font-family': familyOf(fontFrame), 'line-height': 0 });
    }
    return { element, letters, filters: new FilterChain(this.#holder) };
  }
}
