import { pageState } from '../../../bridge/page-state.js';
import { create, createSvg, px, round, setAttributes, setStyle, setStyles } from '../dom.js';
import type { Bounds } from '../bounds.js';
import type { Morph } from './morph.js';

const STEPS = '0 0.1 0.2 0.8 0.35 0.65 0.2 0.8 0.9 1';
/** Browsers skip the filter of an empty box. */
export const ORIGIN = { position: 'absolute', left: 0, top: 0, width: '1px', height: '1px' };

/** Displaces whatever is in `content`. */
export class MorphView {
  readonly content: HTMLElement;
  readonly #filtered: HTMLElement;
  readonly #filter: SVGElement;
  readonly #parts: Record<'noise' | 'red' | 'green' | 'matrix' | 'displacement', SVGElement>;

  constructor(parent: HTMLElement) {
    this.#filtered = create('div', '', parent);
    this.content = create('div', '', this.#filtered);
    const svg = createSvg('svg', { width: 0, height: 0 }, parent);
    for (const element of [this.#filtered, this.content, svg]) setStyles(element, ORIGIN);

    const id = `morph${pageState('filters', () => ({ count: 0 })).count++}`;
    const attributes = { id, filterUnits: 'userSpaceOnUse', 'color-interpolation-filters': 'sRGB' };
    const filter = (this.#filter = createSvg('filter', attributes, svg));
    const noise = createSvg('feTurbulence', { type: 'fractalNoise' }, filter);
    const transfer = createSvg('feComponentTransfer', {}, filter);
    this.#parts = {
      noise,
      red: createSvg('feFuncR', { tableValues: STEPS }, transfer),
      green: createSvg('feFuncG', { tableValues: STEPS }, transfer),
      matrix: createSvg('feColorMatrix', { result: 'map' }, filter),
      displacement: createSvg(
        'feDisplacementMap',
        { in: 'SourceGraphic', in2: 'map', xChannelSelector: 'R', yChannelSelector: 'G' },
        filter,
      ),
    };
  }

  /** Nothing outside `area` is drawn. */
  draw(morph: Morph | undefined, area: () => Bounds): void {
    // Noise cannot be moved inside a filter's region, so the filtered element moves and its content moves back.
    const [x, y] = (morph?.offset ?? [0, 0]).map(Math.round) as [number, number];
    setStyle(this.#filtered, 'transform', `translate(${px(x)},${px(y)})`);
    setStyle(this.content, 'transform', `translate(${px(-x)},${px(-y)})`);
    setStyle(this.#filtered, 'filter', morph ? `url(#${this.#filter.id})` : '');
    if (!morph) return;

    const { noise, red, green, matrix, displacement } = this.#parts;
    const region = area();
    setAttributes(this.#filter, { ...region, x: region.x - x, y: region.y - y });
    setAttributes(noise, { baseFrequency: morph.frequency.join(' '), numOctaves: morph.octaves });
    for (const channel of [red, green])
      setAttributes(channel, { type: morph.stepped ? 'discrete' : 'identity' });
    setAttributes(matrix, { values: morph.matrix.map((value) => round(value)).join(' ') });
    setAttributes(displacement, { scale: round(morph.power) });
  }
}
