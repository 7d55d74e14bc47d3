import { defaultTreeAdapter, type DefaultTreeAdapterMap, parse } from 'parse5';
import { failure } from '../../runtime/diagnostics.js';
import { type PageText, readPageText } from '../archive/text-encoding.js';
import { pluginReferences } from './plugin-references.js';
import { type Reference, styleReferences } from './references.js';
import { scriptReferences } from './script-references.js';

type Node = DefaultTreeAdapterMap['node'];
type Element = DefaultTreeAdapterMap['element'];

/** Positions are offsets in the decoded text. */
export interface Span {
  start: number;
  end: number;
}

export interface Page extends PageText {
  title: string;
  /** False for plain text under a page's name, such as variables that a movie loads. */
  hasMarkup: boolean;
  /** It has the tag that `migrate` adds. */
  isMigrated: boolean;
  baseHref?: string;
  references: Reference[];
  externalScripts: (Span & { written: string })[];
  /** The end of the doctype and of the `<html>` and `<head>` tags, of those that open the page. */
  openingEnd: number;
  /** The element that declares the encoding. It is early when nothing that loads a file comes before it. */
  declaration?: Span & { isEarly: boolean };
}

/** Parsing a tag takes time in proportion to its depth. This limit on the sum allows 14,000 unclosed tags. */
const NESTING_LIMIT = 100_000_000;

/** Links to Microsoft Word's metadata, which no browser loads. */
const OFFICE_LINK = /file-list|edit-time-data|ole-object-data|themedata|colorschememapping/i;
const SOURCE_KINDS = new Map<string, Reference['kind']>([
  ...['img', 'input', 'audio', 'video', 'source'].map((name) => [name, 'load'] as const),
  ['frame', 'frame'],
  ['iframe', 'frame'],
  ['script', 'script'],
  ['presentor-banner', 'banner'],
]);

function attribute(element: Element, name: string): string | undefined {
  return element.attrs.find((it) => it.name === name)?.value;
}

function textOf(element: Element): string {
  return element.childNodes.map((node) => ('value' in node ? node.value : '')).join('');
}

/** In source order, without recursion: unclosed tags nest old pages thousands deep. */
export function elementsOf(root: Node): Element[] {
  const elements: Element[] = [];
  const pending = [root];
  for (let node = pending.pop(); node; node = pending.pop()) {
    if ('tagName' in node && node.sourceCodeLocation) elements.push(node);
    if ('childNodes' in node) for (const child of node.childNodes.toReversed()) pending.push(child);
  }
  return elements.sort((a, b) => a.sourceCodeLocation!.startOffset - b.sourceCodeLocation!.startOffset);
}

function referencesOf(element: Element, encoding: string): Reference[] {
  const { tagName, sourceCodeLocation } = element;
  const { startLine: line, startTag } = sourceCodeLocation!;
  const named = (name: string, kind: Reference['kind'] | undefined): Reference[] => {
    const written = attribute(element, name);
    return written && kind ? [{ written, line, kind }] : [];
  };
  const isStylesheet = tagName === 'link' && /stylesheet/i.test(attribute(element, 'rel') ?? '');
  const isLink =
    ['a', 'area', 'link'].includes(tagName) && !OFFICE_LINK.test(attribute(element, 'rel') ?? '');
  const handlers = element.attrs.filter(
    ({ name, value }) => name.startsWith('on') || /^\s*javascript:/i.test(value),
  );
  return [
    ...named('src', SOURCE_KINDS.get(tagName)),
    ...named('href', isStylesheet ? 'stylesheet' : isLink ? 'link' : undefined),
    ...named('background', 'load'),
    ...named('engine', tagName === 'presentor-banner' ? 'load' : undefined),
    ...styleReferences(attribute(element, 'style') ?? '', line),
    ...handlers.flatMap(({ value }) => scriptReferences(value, line, encoding)),
    ...(tagName === 'style' ? styleReferences(textOf(element), startTag?.endLine) : []),
    ...(tagName === 'script' ? scriptReferences(textOf(element), startTag?.endLine, encoding) : []),
    ...(tagName === 'object' || tagName === 'embed' ? pluginReferences(element, line, encoding) : []),
  ];
}

function declaresEncoding(element: Element): boolean {
  if (element.tagName !== 'meta') return false;
  return (
    attribute(element, 'charset') !== undefined || /charset\s*=/i.test(attribute(element, 'content') ?? '')
  );
}

function spanOf({ sourceCodeLocation }: Element): Span {
  return { start: sourceCodeLocation!.startOffset, end: sourceCodeLocation!.endOffset };
}

function parseWithinLimit(text: string): DefaultTreeAdapterMap['document'] {
  let depth = 0;
  let work = 0;
  const treeAdapter = {
    ...defaultTreeAdapter,
    onItemPop: () => void depth--,
    onItemPush() {
      work += ++depth;
      if (work > NESTING_LIMIT)
        throw failure('too-large', 'The page nests its tags too deeply to be read, so it is left as it is.');
    },
  };
  return parse(text, { sourceCodeLocationInfo: true, treeAdapter });
}

/** Throws a `too-large` failure at a page that would take minutes to parse. */
export function readPage(bytes: Buffer, charset?: string): Page {
  const { text, encoding, basis } = readPageText(bytes, charset);
  const document = parseWithinLimit(text);
  const elements = elementsOf(document);
  const named = (tagName: string): Element[] => elements.filter((it) => it.tagName === tagName);
  const doctype = document.childNodes.find((node) => node.nodeName === '#documentType');
  const openingEnd = Math.max(
    basis === 'mark' ? 1 : 0,
    /^\s*<\?xml[^>]*>/.exec(text)?.[0].length ?? 0,
    doctype?.sourceCodeLocation?.endOffset ?? 0,
    ...[named('html')[0], named('head')[0]].map((it) => it?.sourceCodeLocation?.startTag?.endOffset ?? 0),
  );
  const meta = elements.find(declaresEncoding);
  const firstOther = elements.find((it) => !['html', 'head', 'meta', 'title'].includes(it.tagName));
  const isEarly = meta && (!firstOther || spanOf(meta).start < spanOf(firstOther).start);
  const title = named('title')[0];
  return {
    text,
    encoding,
    basis,
    title: title ? textOf(title).replace(/\s+/g, ' ').trim().slice(0, 200) : '',
    hasMarkup: doctype !== undefined || (elements.length > 0 && !/^\s*&?\w+=/.test(text)),
    isMigrated: named('script').some((script) => attribute(script, 'data-archive-url') !== undefined),
    baseHref: named('base')
      .map((base) => attribute(base, 'href'))
      .find(Boolean),
    references: elements.flatMap((element) => referencesOf(element, encoding)),
    externalScripts: named('script').flatMap((script) => {
      const written = attribute(script, 'src');
      return written && script.sourceCodeLocation?.endTag ? { ...spanOf(script), written } : [];
    }),
    openingEnd,
    declaration: meta && { ...spanOf(meta), isEarly: Boolean(isEarly) },
  };
}
