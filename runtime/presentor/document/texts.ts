import type { Item, PresentorDocument } from './model.js';
import { findElements, type RichElement, type RichText } from './rich-text.js';

/** A text as an item shows it natively. Those of text effects are in `Item.effect`. */
export interface ShownText {
  text: RichText;
  fontMC: number;
  /** Whether the `cssfile` formats it. */
  isStyled: boolean;
  line: number;
}

/** The line of one of an item's nodes, or the item's own if a preset gives that node. */
export function lineOf({ xml }: Item, node: string): number {
  return (xml.children.findLast(({ name }) => name.toLowerCase() === node.toLowerCase()) ?? xml).line;
}

/** The items of the slides that play, each once. */
export function playingItems({ order }: PresentorDocument): Item[] {
  return [...new Set(order)].flatMap(({ items }) => items);
}

export function textsOf(item: Item): ShownText[] {
  const { type, nodes } = item;
  if (type === 'text') {
    const line = lineOf(item, 'showtext');
    return [{ text: nodes.showtext.value ?? [], fontMC: nodes.fontMC, isStyled: nodes.css, line }];
  }
  return (type === 'image' ? (['title', 'description'] as const) : []).flatMap((name) => {
    const { value, fontMC } = nodes[name];
    return value ? { text: value, fontMC, isStyled: false, line: lineOf(item, name) } : [];
  });
}

export function allElements(text: RichText): RichElement[] {
  return text.flatMap((part) => (typeof part === 'string' ? [] : [part, ...allElements(part.children)]));
}

/** The addresses that an item and its texts link to, as written. */
export function linksOf(item: Item): { url: string; line: number }[] {
  const inTexts = textsOf(item).flatMap(({ text, line }) =>
    findElements(text, 'a').flatMap(({ attributes: { href } }) => (href ? { url: href, line } : [])),
  );
  return item.link && 'url' in item.link
    ? [{ url: item.link.url, line: lineOf(item, 'link') }, ...inTexts]
    : inTexts;
}
