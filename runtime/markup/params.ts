import { attributeOf, descendantsOf, type MarkupElement } from './element.js';

/** A movie's attributes and params, by `paramKey`. */
export type Params = ReadonlyMap<string, string>;

const SOURCE_NAMES = ['data', 'src', 'movie'];

/** Holds the URL of a video site in place of `data` or `src`, where the browser would open it too. */
export const MOVED_SOURCE = 'data-afterflash-src';

/** The plugin ignored case, and our settings may be spelled with hyphens. */
export function paramKey(name: string): string {
  return name.toLowerCase().replace(/[-\s]/g, '');
}

/** The movie's URL as written, or an empty string. */
export function sourceOf(params: Params): string {
  return SOURCE_NAMES.map((name) => params.get(name)?.trim()).find(Boolean) ?? '';
}

/** An element's attributes and the `<param>` elements that belong to it. An empty value counts as none. */
export function ownParams(element: MarkupElement): Map<string, string> {
  const params = new Map<string, string>();
  const add = (name?: string, value?: string): unknown => name && value && params.set(paramKey(name), value);
  add('src', attributeOf(element, MOVED_SOURCE));
  for (const { name, value } of element.attributes) add(name, value);
  for (const inner of descendantsOf(element, ({ localName }) => localName !== 'object'))
    if (inner.localName === 'param') add(attributeOf(inner, 'name'), attributeOf(inner, 'value'));
  return params;
}

/** Each element's own params, starting with those that the plugin would have had outside Internet Explorer. */
function byPrecedence(all: Params[]): Params[] {
  const chosen = all.find((params) => !params.has('classid') && (params.has('data') || params.has('src')));
  return chosen ? [chosen, ...all] : all;
}

/**
 * The params of one movie that nested elements each describe, with its URL as `data`. The element that the plugin
 * would have run outside Internet Explorer comes first, and the others fill its gaps.
 */
export function movieParams(elements: MarkupElement[]): Params {
  const all = elements.map(ownParams);
  const ordered = byPrecedence(all);
  const merged = new Map<string, string>();
  for (const params of ordered) params.forEach((value, key) => merged.has(key) || merged.set(key, value));
  const outerId = all[0]?.get('id');
  if (outerId) merged.set('id', outerId);
  return merged.set('data', ordered.map(sourceOf).find(Boolean) ?? '');
}

/** The params for each file that the elements name. The first file plays, or the next if it cannot be loaded. */
export function paramsByFile(elements: MarkupElement[]): Params[] {
  const merged = movieParams(elements);
  const files = new Map([[sourceOf(merged), merged]]);
  for (const own of byPrecedence(elements.map(ownParams))) {
    for (const name of SOURCE_NAMES) {
      const source = own.get(name)?.trim();
      if (source && !files.has(source)) files.set(source, new Map([...merged, ...own, ['data', source]]));
    }
  }
  return [...files.values()];
}

/** Every URL that the elements give for their movie, as written, in the order of `paramsByFile`. */
export function movieSources(elements: MarkupElement[]): string[] {
  return paramsByFile(elements).map(sourceOf).filter(Boolean);
}
