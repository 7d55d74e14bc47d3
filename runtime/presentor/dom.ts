import type { Bounds } from './bounds.js';

export type Attributes = Record<string, string | number | boolean | undefined>;
type Styled = HTMLElement | SVGElement;

const writtenStyles = new WeakMap<Styled, Map<string, string>>();

export function create<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  className: string,
  parent?: Node,
): HTMLElementTagNameMap[Tag] {
  const element = document.createElement(tag);
  if (className) element.className = className;
  parent?.appendChild(element);
  return element;
}

export function createSvg(tag: string, attributes: Attributes, parent?: Node): SVGElement {
  const element = document.createElementNS('http://www.w3.org/2000/svg', tag);
  setAttributes(element, attributes);
  parent?.appendChild(element);
  return element;
}

/** Writes only what differs. Undefined removes an attribute. */
export function setAttributes(element: Element, attributes: Attributes): void {
  for (const [name, value] of Object.entries(attributes)) {
    if (value === undefined) element.removeAttribute(name);
    else if (element.getAttribute(name) !== String(value)) element.setAttribute(name, String(value));
  }
}

/** Writes only what differs from the last write. An empty value removes the property. */
export function setStyle(element: Styled, property: string, value: string | number): void {
  let written = writtenStyles.get(element);
  if (!written) writtenStyles.set(element, (written = new Map<string, string>()));
  const text = String(value);
  if ((written.get(property) ?? '') === text) return;
  written.set(property, text);
  element.style.setProperty(property, text);
}

export function setStyles(element: Styled, styles: Record<string, string | number>): void {
  for (const [property, value] of Object.entries(styles)) setStyle(element, property, value);
}

export function place(element: Styled, { x, y, width, height }: Bounds): void {
  setStyles(element, { left: px(x), top: px(y), width: px(width), height: px(height) });
}

/** Prototype.js replaces `remove()` with one that throws for a detached element. */
export function detach(element?: Element): void {
  element?.parentNode?.removeChild(element);
}

export function stylesheetOf(css: string): CSSStyleSheet {
  const sheet = new CSSStyleSheet();
  sheet.replaceSync(css);
  return sheet;
}

export const round = (value: number, steps = 1000): number => Math.round(value * steps) / steps;
export const px = (value?: number): string => (value === undefined ? '' : `${round(value)}px`);
export const clamp = (value: number, low = 0, high = 1): number => Math.min(Math.max(value, low), high);
export const mix = (from: number, to: number, progress: number): number => from + (to - from) * progress;

export function cssColour(colour: number, alpha = 1): string {
  return `rgb(${colour >> 16} ${(colour >> 8) & 255} ${colour & 255} / ${clamp(alpha)})`;
}

/** Black or white, whichever reads better on a colour. */
export function contrastingColour(colour: number): string {
  const brightness = 0.3 * (colour >> 16) + 0.59 * ((colour >> 8) & 255) + 0.11 * (colour & 255);
  return brightness > 140 ? '#000' : '#fff';
}
