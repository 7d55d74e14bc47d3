export interface DecodedText {
  text: string;
  /** The first line that is not UTF-8, when nothing named another encoding and windows-1252 was assumed. */
  guessedLine?: number;
}

export const CSS_CHARSET = /^@charset\s+["']([\w-]+)/;
const XML_DECLARATION = /^\s*<\?xml[^>]*?encoding\s*=\s*["']\s*([\w.:-]+)/i;

/** With more runs of bytes that are not UTF-8, the whole file counts as windows-1252. */
const MAX_STRAYS = 100;

function decodeAs(label: string, bytes: Uint8Array, fatal = false): string {
  const decoder = new TextDecoder(label, { fatal });
  // Unless it streams, Node reads windows-1252 as ISO-8859-1 and loses the euro sign and curly quotes.
  return decoder.decode(bytes, { stream: true }) + decoder.decode();
}

function markedEncoding([first, second, third]: Uint8Array): string | undefined {
  if (first === 0xef && second === 0xbb && third === 0xbf) return 'utf-8';
  if ((first === 0xff && second === 0xfe) || (first && second === 0)) return 'utf-16le';
  if ((first === 0xfe && second === 0xff) || (first === 0 && second)) return 'utf-16be';
  return undefined;
}

function isLegacyEncoding(label: string): boolean {
  try {
    return !new TextDecoder(label).encoding.startsWith('utf');
  } catch {
    return false;
  }
}

function validUtf8(bytes: Uint8Array): string | undefined {
  try {
    return decodeAs('utf-8', bytes, true);
  } catch {
    return undefined;
  }
}

/** A UTF-8 file into which someone pasted a few windows-1252 characters keeps the rest of its letters. */
function guess(bytes: Uint8Array): DecodedText {
  // One character for each byte, so that offsets agree.
  const legacy = decodeAs('windows-1252', bytes);
  const strays: number[] = [];
  let valid = 0;
  const mixed = legacy.replace(/[\x80-\uffff]+/g, (run, offset: number) => {
    const decoded =
      strays.length > MAX_STRAYS ? undefined : validUtf8(bytes.subarray(offset, offset + run.length));
    if (decoded === undefined) strays.push(offset);
    else valid++;
    return decoded ?? run;
  });
  return {
    text: valid >= strays.length && strays.length <= MAX_STRAYS ? mixed : legacy,
    guessedLine: legacy.slice(0, strays[0]).split(/\r\n?|\n/).length,
  };
}

/** By the byte-order mark, else the declaration, else as UTF-8 if that is valid, else as windows-1252. */
export function decodeText(bytes: Uint8Array, declaration = XML_DECLARATION): DecodedText {
  const marked = markedEncoding(bytes);
  if (marked) return { text: decodeAs(marked, bytes) };
  const declared = declaration.exec(decodeAs('windows-1252', bytes.subarray(0, 1024)))?.[1];
  if (declared && isLegacyEncoding(declared)) return { text: decodeAs(declared, bytes) };
  const text = validUtf8(bytes);
  return text === undefined ? guess(bytes) : { text };
}
