// An <embed> draws no children, so an <object> just before it takes its id and attributes, and shows the movie.
// The embed itself stays where the page put it, so that `parent.removeChild(embed)` still works.
import { MOVED_SOURCE } from '../../runtime/markup/params.js';
import { EMBED_BOX, STATE } from './marks.js';
import { detach, forward } from './members.js';

const partners = new WeakMap<Node, HTMLElement>();

/** The replacement of an embed, or the embed of a replacement. */
export function partnerOf(node: Node): HTMLElement | undefined {
  return partners.get(node);
}

function handOver(embed: HTMLElement, replacement: HTMLElement, name: string): void {
  // The name would make document[name] ambiguous, and type and data would make the browser look for a plugin.
  if (['name', 'type', 'data', MOVED_SOURCE, STATE].includes(name)) return;
  const attribute = embed.getAttributeNode(name);
  if (name === 'id') {
    if (attribute) replacement.setAttributeNode(embed.removeAttributeNode(attribute));
  } else if (!attribute) replacement.removeAttribute(name);
  else if (name === 'style') replacement.style.cssText = attribute.value;
  // Unlike setAttribute, this takes any name that the parser made of sloppy markup.
  else replacement.setAttributeNode(attribute.cloneNode() as Attr);
}

export function replacementFor(embed: HTMLElement): HTMLElement {
  const known = partners.get(embed);
  if (known) {
    // The MutationObserver below would copy a new src too late, and the old one would count as a second file.
    handOver(embed, known, 'src');
    return known;
  }
  // cloneNode and innerHTML copy the pair.
  const before = embed.previousElementSibling as HTMLElement | null;
  const isCopy = embed.hasAttribute(STATE) && before?.hasAttribute(EMBED_BOX) && !partners.has(before);
  const replacement = isCopy ? (before as HTMLElement) : document.createElement('object');
  if (!isCopy) {
    for (const name of embed.getAttributeNames()) handOver(embed, replacement, name);
    replacement.setAttribute(EMBED_BOX, '');
    embed.setAttribute(STATE, 'hidden');
    embed.before(replacement);
  }
  partners.set(embed, replacement).set(replacement, embed);
  new MutationObserver((records) => {
    for (const { attributeName } of records) handOver(embed, replacement, attributeName as string);
  }).observe(embed, { attributes: true });
  forward(embed, replacement, ['id']);
  return replacement;
}

/** When the page has moved or removed one of a pair, does the same with the other. */
export function keepTogether(moved: Node): void {
  const other = partners.get(moved);
  if (!other) return;
  const leader = moved as HTMLElement;
  if (!leader.parentNode) detach(other);
  else if (leader.localName === 'embed') {
    if (other.nextSibling !== leader) leader.before(other);
  } else if (leader.nextSibling !== other) leader.after(other);
}
