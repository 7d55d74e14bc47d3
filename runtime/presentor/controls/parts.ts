import type { BaseNodes } from '../document/model.js';
import { create, createSvg, px, setAttributes, setStyle } from '../dom.js';

/** What the visitor can ask of a banner. */
export interface Commands {
  step: (direction: 1 | -1) => void;
  /** By position in `order`. */
  pick: (position: number) => void;
  togglePause: () => void;
  toggleMute: () => void;
  /** Keeps the slide from advancing while the banner is hovered or has keyboard focus. */
  hold: (held: boolean) => void;
}

export type Placement = Pick<BaseNodes['addclock'], 'align' | 'offX' | 'offY'>;

/** Strokes in a box of 24 by 24. */
export const ICONS = {
  previous: 'M14.5 6l-6 6 6 6',
  next: 'M9.5 6l6 6-6 6',
  pause: 'M10 9v6M14 9v6',
  play: 'M10.3 9v6l5-3z',
  sound: 'M6.5 10.5v3h2l3 2.5V8l-3 2.5zM15.3 9.3a4 4 0 010 5.4',
  muted: 'M6.5 10.5v3h2l3 2.5V8l-3 2.5zM15 10.4l3.2 3.2M18.2 10.4L15 13.6',
};

export function createButton(
  className: string,
  label: string,
  parent: HTMLElement,
  press: () => void,
): HTMLElement {
  const button = create('button', className, parent);
  setAttributes(button, { type: 'button', 'aria-label': label });
  button.addEventListener('click', press);
  return button;
}

export function createIconBox(parent: HTMLElement): SVGElement {
  return createSvg('svg', { viewBox: '0 0 24 24', 'aria-hidden': true }, parent);
}

/** Returns the path, whose `d` picks the icon. */
export function addIcon(parent: HTMLElement, d?: string): SVGElement {
  return createSvg('path', { d }, createIconBox(parent));
}

export function placeControl(element: HTMLElement, { align, offX, offY }: Placement): void {
  element.classList.add(`at-${align[0]}`, `at-${align[1]}`);
  setStyle(element, 'translate', `${px(offX)} ${px(offY)}`);
}
