import { isFlash } from '../../runtime/markup/flash-elements.js';
import { createNotice } from '../../runtime/movie/movie-status.js';
import { NOTICE_TAG, PLUGIN_TAGS, STAGE_TAG, STATE, TEXT_TAG } from './marks.js';
import { detach } from './members.js';
import { isPluginElement } from './recognise.js';
import { partnerOf } from './embed-replacement.js';

const SEEN_WHEN_EMPTY = 'img,iframe,video,audio,svg,canvas,input,textarea,a[href],[style*=url]';

const NEVER_USEFUL = `script,style,noscript,noembed,${STAGE_TAG},a[href*="adobe.com/"],a[href*="macromedia.com/"]`;

/** A short text that asks for Flash, or a generator's placeholder. One with a phone number or an address says more. */
const ASKS_FOR_FLASH =
  /^(?!.*(\d{3}|@))(?=.{0,130}$)(.*(flash.?(player|plug)|(adobe|macromedia) flash)|alternat\w+ content$)/is;

/** What an embed script took out of the page to make room for each movie. */
const replaced = new WeakMap<Node, Node[]>();

function holdsMovie(node: Node): boolean {
  const nested = (node as Partial<Element>).querySelectorAll?.<HTMLElement>(PLUGIN_TAGS) ?? [];
  return [node, ...nested].some((it) => isPluginElement(it) && isFlash(it));
}

const isBlank = (node: Node): boolean => node.nodeName === '#text' && !node.nodeValue?.trim();

/** Embed scripts, ours and the page's own, put a movie in the place of its alternative content in one step. */
export function noteReplacement({ addedNodes, removedNodes }: MutationRecord): void {
  if (removedNodes.length === 0) return;
  const [movie, ...others] = [...addedNodes].filter((node) => !isBlank(node));
  if (!movie || others.length > 0 || !isPluginElement(movie)) return;
  const removed = [...removedNodes];
  // A movie that replaces another inherits its alternative.
  const alternative = removed.some(holdsMovie)
    ? removed.map((node) => replaced.get(node) ?? replaced.get(partnerOf(node) ?? node)).find(Boolean)
    : removed;
  if (alternative && !alternative.every(isBlank)) replaced.set(movie, alternative);
}

/** False for what many pages had instead of alternative content: placeholders, spacing, and advice to get Flash. */
function showsSomething(node: Node): boolean {
  if (node.nodeName === '#text') return !isBlank(node) && !ASKS_FOR_FLASH.test(node.nodeValue!.trim());
  const element = node as HTMLElement;
  if (node.nodeType !== 1 || element.matches(NEVER_USEFUL)) return false;
  if (element.matches('object[data]') && !isFlash(element)) return true;
  return element.matches(SEEN_WHEN_EMPTY) || [...node.childNodes].some(showsSomething);
}

/** Puts the line inside alternative content that an embed script may replace again, so that both leave together. */
function addNotice(notice: HTMLElement, first: Node): void {
  const parent = first.nodeName === 'DIV' ? first : first.parentNode!;
  (parent as Element).querySelector(`:scope>${NOTICE_TAG}`)?.remove();
  parent.insertBefore(notice, parent === first ? first.firstChild : first);
}

/**
 * Shows what the page offered to visitors without Flash, under a line that gives the cause for a diagnostic's code.
 * Returns false, leaving the box, if that is nothing of use.
 */
export function showAlternative(box: HTMLElement, code: string): boolean {
  // As in movie-status.css, a tiny helper gets no message.
  const notice = box.offsetWidth >= 80 && box.offsetHeight >= 16 && createNotice(code);
  const embed = partnerOf(box);
  const nodes = (replaced.get(box) ?? replaced.get(embed ?? box))?.filter((node) => !node.parentNode);
  if (nodes?.some(showsSomething)) {
    if (embed) detach(embed);
    box.replaceWith(...nodes);
    if (notice) addNotice(notice, nodes[0]!);
    // swfobject hid the element with a rule for its id.
    const [{ id, style }] = nodes as [HTMLElement];
    if (id && nodes.length === 1) style.visibility = 'visible';
    return true;
  }
  const noembed = embed ? embed.nextElementSibling : box.querySelector('noembed');
  if (noembed?.localName === 'noembed') {
    // The parser keeps the markup of a <noembed> as text.
    box.appendChild(document.createElement(TEXT_TAG)).innerHTML = noembed.innerHTML;
  }
  const hasContent = [...box.childNodes].some(showsSomething);
  if (!hasContent) return false;
  box.setAttribute(STATE, 'failed');
  if (notice) addNotice(notice, box.firstChild!);
  return true;
}
