export interface DecodedText {
  text: string;
  /** Nothing named a usable encoding and the bytes are not UTF-8, so windows-1252 was assumed. */
  guessed: boolean;
}

const XML_DECLARATION = /^\s*<\?xml[^>]*?encoding\s*=\s*["']\s*([\w.:-]+)/i;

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

/** By the byte-order mark, else the declaration, else as UTF-8 if that is valid, else as windows-1252. */
export function decodeText(bytes: Uint8Array, declaration = XML_DECLARATION): DecodedText {
  const marked = markedEncoding(bytes);
  if (marked) return { text: decodeAs(marked, bytes), guessed: false };
  const declared = declaration.exec(decodeAs('windows-1252', bytes.subarray(0, 1024)))?.[1];
  if (declared && isLegacyEncoding(declared)) return { text: decodeAs(declared, bytes), guessed: false };
  try {
    return { text: decodeAs('utf-8', bytes, true), guessed: false };
  } catch {
    return { text: decodeAs('windows-1252', bytes), guessed: true };
  }
}
