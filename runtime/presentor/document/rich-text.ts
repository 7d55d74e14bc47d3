import { decodeEntities } from './entities.js';
import { LIMITS } from './limits.js';

/** Names are lower-cased. Nothing is sanitised: `drawText` uses only tags and attributes that it knows. */
export interface RichElement {
  tag: string;
  attributes: Readonly<Record<string, string | undefined>>;
  children: RichText;
}

export type RichText = (string | RichElement)[];

const TAG = /<(\/?)([a-z][\w:-]*)(?=[\s/>])((?:[^<>"']|"[^"<]*"|'[^'<]*')*)>|<!--[^]*?(?:-->|$)/gi;
const ATTRIBUTE = /([\w-]+)(?:\s*=\s*(?:"([^"]*)"|'([^']*)'|(\S+)))?/g;
const FLASH_TAGS = /^(b|i|u|br|p|font|span|a|li|img|textformat)$/;
const EMPTY_TAGS = /^(br|img)$/;
const HIDDEN_TAGS = /^(script|style)$/;

function readAttributes(source: string): RichElement['attributes'] {
  const attributes = Object.create(null) as Record<string, string>;
  for (const [, name, double, single, bare] of source.matchAll(ATTRIBUTE))
    attributes[name!.toLowerCase()] = decodeEntities(double ?? single ?? bare ?? '').trim();
  return attributes;
}

/** Reads Flash's HTML. Any other tag is kept for stylesheets if it is ever closed, and is text if not: `<Enter>`. */
export function parseRichText(html: string): RichText {
  const tags = [...html.matchAll(TAG)];
  const closed = new Set(tags.map(([, slash, name]) => slash && name!.toLowerCase()));
  const open: RichElement[] = [{ tag: '', attributes: {}, children: [] }];
  let offset = 0;
  const addTextUpTo = (end: number): void => {
    if (end > offset) open.at(-1)!.children.push(decodeEntities(html.slice(offset, end)));
  };
  for (const found of tags) {
    const [whole, slash, name = '', attributes = ''] = found;
    const tag = name.toLowerCase();
    const selfClosing = attributes.endsWith('/');
    if (tag && !selfClosing && !FLASH_TAGS.test(tag) && !closed.has(tag)) continue;
    addTextUpTo(found.index);
    offset = found.index + whole.length;
    if (slash) {
      const depth = open.findLastIndex((element) => element.tag === tag);
      if (depth > 0) open.length = depth;
    } else if (tag && open.length <= LIMITS.nesting) {
      const element = { tag, attributes: readAttributes(attributes.replace(/\/$/, '')), children: [] };
      if (!HIDDEN_TAGS.test(tag)) open.at(-1)!.children.push(element);
      if (!selfClosing && !EMPTY_TAGS.test(tag)) open.push(element);
    }
  }
  addTextUpTo(html.length);
  return open[0]!.children;
}

function flatten(text: RichText): string {
  return text
    .map((part) =>
      typeof part === 'string' ? part : flatten(part.children) + (/^(br|p|li)$/.test(part.tag) ? '\n' : ''),
    )
    .join('');
}

/** The words alone, with a line feed for each break. */
export function plainText(text: RichText): string {
  return flatten(text).trim();
}

export function findElements(text: RichText, tag: string): RichElement[] {
  return text.flatMap((part) =>
    typeof part === 'string'
      ? []
      : [...(part.tag === tag ? [part] : []), ...findElements(part.children, tag)],
  );
}
