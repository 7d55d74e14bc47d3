// Flash Player put a movie's strings between quotes in JavaScript source. It escaped quotes and line ends, but not
// backslashes, so careful movies escape those themselves and count on the browser's parser to undo it.

/** An escape that is valid outside strict mode; or else a backslash or a character that would end the literal. */
const TOKEN =
  /\\(?:x([\da-fA-F]{2})|u([\da-fA-F]{4})|u\{([\da-fA-F]+)\}|([0-3][0-7]{0,2}|[4-7][0-7]?)|([^xu]))|[\\"\n\r]/g;

const NAMED_ESCAPES = new Map([
  ['b', '\b'],
  ['f', '\f'],
  ['n', '\n'],
  ['r', '\r'],
  ['t', '\t'],
  ['v', '\v'],
  // A backslash before a line end continues the line.
  ['\n', ''],
  ['\r', ''],
  ['\u2028', ''],
  ['\u2029', ''],
]);

const LAST_CODE_POINT = 0x10ffff;

/** The value of what stands between a literal's double quotes, or undefined if it is not one whole literal. */
export function parseLiteral(source: string): string | undefined {
  let valid = true;
  const value = source.replace(
    TOKEN,
    (_, byte?: string, unit?: string, point?: string, octal?: string, character?: string) => {
      if (character) return NAMED_ESCAPES.get(character) ?? character;
      const code = octal ? parseInt(octal, 8) : parseInt(byte ?? unit ?? point ?? '', 16);
      if (code <= LAST_CODE_POINT) return String.fromCodePoint(code);
      valid = false;
      return '';
    },
  );
  return valid ? value : undefined;
}

/**
 * What a page received from Flash Player for this string of a movie. Nothing is evaluated: a string that would have
 * broken the script, or broken out of its quotes, comes back unchanged.
 */
export function decode(text: string): string {
  if (!text.includes('\\')) return text;
  return parseLiteral(text.replace(/"/g, '\\"').replace(/\n/g, '\\n').replace(/\r/g, '\\r')) ?? text;
}

/** Under the `u` flag, the surrogate range matches only halves without a partner. */
const UNSAFE = /[\0\\\u2028\u2029\ud800-\udfff\ufdd0-\ufdef\ufffe\uffff]/gu;

/**
 * Escapes a string as a movie's `StringForJS.encode` does, so that `decode` gives it back. Non-characters and lone
 * surrogates, which Flash Player could not carry, become U+FFFD.
 */
export function encode(text: string): string {
  return text.replace(UNSAFE, (character, index: number) => {
    if (character === '\\') return '\\\\';
    // Before a digit, \0 would begin an octal escape.
    if (character === '\0') return /\d/.test(text.charAt(index + 1)) ? '\\u0000' : '\\0';
    if (character === '\u2028') return '\\u2028';
    return character === '\u2029' ? '\\u2029' : '\ufffd';
  });
}
