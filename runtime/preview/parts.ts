import type { Item } from '../presentor/document/model.js';
import { plainText } from '../presentor/document/rich-text.js';
import { create } from '../presentor/dom.js';

/** An element with text, which is never read as markup. */
export function add<Tag extends keyof HTMLElementTagNameMap>(
  parent: Node,
  tag: Tag,
  className = '',
  text = '',
): HTMLElementTagNameMap[Tag] {
  return Object.assign(create(tag, className, parent), { textContent: text });
}

export function addButton(parent: Node, className: string, text: string, act: () => void): HTMLButtonElement {
  const button = add(parent, 'button', className, text);
  button.addEventListener('click', act);
  return button;
}

export const decimal = (value: number): string => String(Number(value.toFixed(3)));
export const seconds = (value: number): string => `${decimal(value)} s`;

/** An item's words, or else its file's name. */
export function nameOf({ type, nodes, effect, file }: Item): string {
  const words = effect?.text ?? (type === 'text' ? plainText(nodes.showtext.value ?? []) : '');
  return words.replace(/\s+/g, ' ').slice(0, 80) || (file?.path.split('/').pop() ?? 'No text');
}

export function lastLineOf({ xml }: Pick<Item, 'xml'>): number {
  return xml.line + xml.source.split('\n').length - 1;
}
