import type { DefaultTreeAdapterMap } from 'parse5';
import { isPluginTag, type MarkupElement } from '../../runtime/markup/element.js';
import { movieElements, movieRootOf } from '../../runtime/markup/flash-elements.js';
import { movieParams, movieSources } from '../../runtime/markup/params.js';
import { flashVarReferences, queryReferences, type Reference } from './references.js';

type Element = DefaultTreeAdapterMap['element'];

/** One for each node, because the shared code compares elements by identity. */
const markupElements = new WeakMap<Element, MarkupElement>();

function markupElementOf(node: Element): MarkupElement {
  const element = markupElements.get(node) ?? {
    localName: node.tagName,
    attributes: node.attrs,
    get parentElement() {
      return node.parentNode && 'tagName' in node.parentNode ? markupElementOf(node.parentNode) : null;
    },
    get children() {
      return node.childNodes.filter((child) => 'tagName' in child).map(markupElementOf);
    },
  };
  markupElements.set(node, element);
  return element;
}

/** The movie that starts at this element, if one does, and what it is handed. The browser reads it by the same code. */
export function pluginReferences(node: Element, line: number, encoding: string): Reference[] {
  const root = markupElementOf(node);
  if (!isPluginTag(root) || movieRootOf(root) !== root) return [];
  const elements = movieElements(root);
  const [written, ...fallbacks] = movieSources(elements);
  if (!written) return [];
  const params = movieParams(elements);
  const base = params.get('base');
  const handed = [
    ...queryReferences(written, { line }, encoding),
    ...flashVarReferences(params.get('flashvars') ?? '', { line }, encoding),
  ];
  return [
    { written, line, kind: 'movie', fallbacks, handed: handed.map((it) => it.written) },
    ...handed,
    ...(base ? [{ written: base, line, kind: 'base' } as const] : []),
  ];
}
