import { itemLength } from '../presentor/document/items.js';
import type { Item, Slide } from '../presentor/document/model.js';
import { clamp, setAttributes, setStyle } from '../presentor/dom.js';
import { add, addButton, decimal, nameOf, seconds } from './parts.js';

const PHASES = ['in', 'stay', 'out'] as const;
const TICK_STEPS = [0.1, 0.25, 0.5, 1, 2, 5, 10, 30, 60];
const MAX_TICKS = 14;

export const slideEnd = ({ duration, attributes }: Slide): number => duration + attributes.outtime;

/** One slide's items as bars over its time, under a scrubber. */
export class Timeline {
  readonly #element: HTMLElement;
  readonly #ruler: HTMLElement;
  readonly #scrubber: HTMLInputElement;
  readonly #rows: HTMLElement;
  readonly #pick: (index: number) => void;
  #length = 1;

  constructor(parent: HTMLElement, seek: (time: number) => void, pick: (index: number) => void) {
    this.#pick = pick;
    this.#element = add(parent, 'section', 'timeline');
    this.#element.ariaLabel = 'Timeline';
    const head = add(this.#element, 'div', 'row head');
    const legend = add(head, 'span', 'legend');
    for (const phase of PHASES) add(legend, 'span', phase, phase);
    const track = add(head, 'span', 'track');
    this.#ruler = add(track, 'span', 'ruler');
    this.#ruler.ariaHidden = 'true';
    this.#scrubber = add(track, 'input');
    setAttributes(this.#scrubber, { type: 'range', min: 0, step: 0.05, 'aria-label': 'Time in the slide' });
    this.#scrubber.addEventListener('input', () => seek(this.#scrubber.valueAsNumber));
    this.#rows = add(this.#element, 'div', 'rows');
  }

  /** `hasProblem` marks an item. */
  setSlide(slide: Slide, hasProblem: (item: Item) => boolean): void {
    const end = slideEnd(slide);
    // Items that run over show a little way, so that one can see by how much.
    const reach = Math.max(
      end,
      ...slide.items.map((item) => item.nodes.delay + Math.max(itemLength(item), end / 25)),
    );
    this.#length = Math.min(reach, end * 1.5);
    this.#scrubber.max = String(end);
    setStyle(this.#element, '--leaves', this.#share(slide.duration));
    setStyle(this.#element, '--end', this.#share(end));
    const step =
      TICK_STEPS.find((it) => this.#length / it <= MAX_TICKS) ?? Math.ceil(this.#length / MAX_TICKS);
    this.#ruler.replaceChildren();
    for (let time = 0; time < this.#length * 0.97; time += step)
      add(this.#ruler, 'span', '', time ? decimal(time) : '0 s').style.left = this.#share(time);
    this.#rows.replaceChildren();
    slide.items.forEach((item, index) => this.#addRow(item, index, hasProblem(item)));
    if (slide.items.length === 0) add(this.#rows, 'p', 'hint', 'This slide has no items.');
  }

  setTime(time: number): void {
    const shown = Math.min(time, Number(this.#scrubber.max));
    this.#scrubber.valueAsNumber = shown;
    setAttributes(this.#scrubber, { 'aria-valuetext': `${shown.toFixed(2)} seconds` });
    setStyle(this.#element, '--now', this.#share(shown));
  }

  setPicked(index: number | undefined): void {
    const rows = this.#rows.querySelectorAll('button');
    rows.forEach((row, at) => setAttributes(row, { 'aria-pressed': at === index }));
  }

  #share(time: number): string {
    return `${clamp(time / this.#length) * 100}%`;
  }

  #addRow(item: Item, index: number, hasProblem: boolean): void {
    const row = addButton(this.#rows, hasProblem ? 'row has-problem' : 'row', '', () => this.#pick(index));
    const label = add(row, 'span', 'label');
    add(label, 'span', 'kind', item.type === 'texteffect' ? 'effect' : item.type);
    add(label, 'span', 'name', nameOf(item));
    add(label, 'span', 'line', String(item.xml.line)).title = 'Its line in the XML';
    const track = add(row, 'span', 'track');
    const addBar = (className: string, from: number, to: number, title: string): void => {
      if (from >= this.#length) return;
      const bar = Object.assign(add(track, 'span', `bar ${className}`), { title });
      Object.assign(bar.style, { left: this.#share(from), right: `calc(100% - ${this.#share(to)})` });
    };
    let time = item.nodes.delay;
    item.phases.forEach(({ seconds: length }, phase) => {
      const name = PHASES[phase]!;
      if (length > 0)
        addBar(name, time, time + length, `${name}: ${seconds(time)} to ${seconds(time + length)}`);
      time += length;
    });
    const { alpha, scaleX, scaleY } = item.points[3]!;
    if (!item.nodes.oncomplete_invisible && !item.nodes.outmask.value && alpha > 0 && scaleX && scaleY)
      addBar('rest', time, Infinity, `at OUT from ${seconds(time)}`);
  }
}
