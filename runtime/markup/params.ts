import { attributeOf, descendantsOf, type MarkupElement } from './element.js';

/** A movie's attributes and params, by `paramKey`. */
export type Params = ReadonlyMap<string, string>;

/** The plugin ignored case, and our settings may be spelled with hyphens. */
export function paramKey(name: string): string {
  return name.toLowerCase().replace(/[-\s]/g, '');
}

/** The movie's URL as written, or an empty string. */
export function sourceOf(params: Params): string {
  return ['data', 'src', 'movie'].map((name) => params.get(name)?.trim()).find(Boolean) ?? '';
}

/** An element's attributes and the `<param>` elements that belong to it. An empty value counts as none. */
export function ownParams(element: MarkupElement): Map<string, string> {
  const params = new Map<string, string>();
  const add = (name?: string, value?: string): unknown => name && value && params.set(paramKey(name), value);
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

/** Every URL that the elements give for their movie, as written. The first plays, or the next if it is missing. */
export function movieSources(elements: MarkupElement[]): string[] {
  const written = byPrecedence(elements.map(ownParams)).flatMap((params) =>
    ['data', 'src', 'movie'].map((name) => params.get(name)?.trim() ?? ''),
  );
  return [...new Set(written)].filter(Boolean);
}
