const ESCAPES = /%u([0-9a-f]{4})|(?:%[0-9a-f]{2})+/gi;

function decodeBytes(escapes: string): string {
  try {
    return decodeURIComponent(escapes);
  } catch {
    // Not UTF-8, so escape() wrote it: one escape a character.
    return unescape(escapes);
  }
}

function decodeComponent(text: string): string {
  return text
    .replace(/\+/g, ' ')
    .replace(ESCAPES, (escapes, unit?: string) =>
      unit ? String.fromCharCode(parseInt(unit, 16)) : decodeBytes(escapes),
    );
}

/**
 * Reads `name=value` pairs joined by `&`, whether `encodeURIComponent()`, `escape()` or nothing encoded them. The last
 * of two pairs with one name wins.
 */
export function parseFlashVars(text: string): Record<string, string> {
  const pairs = text.split('&').filter((pair) => pair !== '');
  return Object.fromEntries(
    pairs.map((pair) => {
      const [name = ''] = pair.split('=', 1);
      return [decodeComponent(name), decodeComponent(pair.slice(name.length + 1))];
    }),
  );
}

/** What a movie starts with: its URL's query string, and over that its flashVars. */
export function movieVariables(url: string, flashVars: string): Record<string, string> {
  return parseFlashVars(`${new URL(url).search.slice(1)}&${flashVars}`);
}
