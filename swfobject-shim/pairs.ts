/** The members of an options object as the old scripts' for-in loops saw them, less Object.prototype's. */
export function pairsOf(options: unknown): [string, unknown][] {
  const pairs: [string, unknown][] = [];
  if (typeof options !== 'object') return pairs;
  const plain = Object.prototype as Record<string, unknown>;
  // eslint-disable-next-line no-restricted-syntax -- Inherited options counted.
  for (const name in options) {
    const value = (options as Record<string, unknown>)[name];
    if (!(name in plain) || value !== plain[name]) pairs.push([name, value]);
  }
  return pairs;
}

/**
 * An `<embed>` as text. The old scripts escaped nothing, so pages write `&amp;` in values and expect the parser to
 * decode it. Only the quote that would end a value early is escaped.
 */
export function embedMarkup(attributes: [string, unknown][]): string {
  const written = attributes.map(
    ([name, value]) => ` ${name.replace(/[\s"'<>/=]/g, '')}="${String(value).replace(/"/g, '&quot;')}"`,
  );
  return `<embed${written.join('')}>`;
}

/** The raw value of the first pair with this name in a query string, or an empty string. */
export function queryValue(query: string, name: string): string {
  const pair = query.split('&').find((it) => it.startsWith(`${name}=`));
  return pair?.slice(`${name}=`.length) ?? '';
}
