const ESCAPES = /%u([0-9a-f]{4})|(?:%[0-9a-f]{2})+/gi;

/** In a double-byte code page, the second byte of a letter may be plain ASCII: `%83e` is テ in Shift-JIS. */
const ESCAPES_WITH_ASCII = /%[0-9a-f]{2}[ -~]*/gi;

function decodeStrictly(escaped: string, encoding: string): string {
  const bytes = Uint8Array.from(
    escaped.replace(/%([0-9a-f]{2})/gi, (_, hex: string) => String.fromCharCode(parseInt(hex, 16))).split(''),
    (byte) => byte.charCodeAt(0),
  );
  return new TextDecoder(encoding, { fatal: true, ignoreBOM: true }).decode(bytes);
}

function decodeBytes(escapes: string): string {
  try {
    return decodeURIComponent(escapes);
  } catch {
    // Not UTF-8, so escape() wrote it: one escape a character.
    return unescape(escapes);
  }
}

/** Decodes one percent-encoded name or value: as UTF-8, else in `encoding`, else as `escape()` wrote it. */
export function decodeComponent(encoded: string, encoding?: string): string {
  const text = encoded.replace(/\+/g, ' ');
  // Only escape() writes %u, and it never uses a code page.
  for (const candidate of encoding && !/%u[0-9a-f]{4}/i.test(text) ? ['utf-8', encoding] : []) {
    try {
      return text.replace(ESCAPES_WITH_ASCII, (escaped) => decodeStrictly(escaped, candidate));
    } catch {
      // It is not in this encoding.
    }
  }
  return text.replace(ESCAPES, (escapes, unit?: string) =>
    unit ? String.fromCharCode(parseInt(unit, 16)) : decodeBytes(escapes),
  );
}

/**
 * Reads `name=value` pairs joined by `&`, whether `encodeURIComponent()`, `escape()` or nothing encoded them. The last
 * of two pairs with one name wins. Escapes that are not UTF-8 are read in `encoding`, such as `shift_jis`.
 */
export function parseFlashVars(text: string, encoding?: string): Record<string, string> {
  const pairs = text.split('&').filter((pair) => pair !== '');
  return Object.fromEntries(
    pairs.map((pair) => {
      const [name = ''] = pair.split('=', 1);
      return [decodeComponent(name, encoding), decodeComponent(pair.slice(name.length + 1), encoding)];
    }),
  );
}

/** What a movie starts with: its URL's query string, and over that its flashVars. */
export function movieVariables(url: string, flashVars: string, encoding?: string): Record<string, string> {
  return parseFlashVars(`${new URL(url).search.slice(1)}&${flashVars}`, encoding);
}
