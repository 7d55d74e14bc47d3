import { decodeComponent } from '../../../../bridge/flash-vars.js';
import { codepageNamed } from '../../../codepage.js';

/** How much of a file shows whether it is text, and holds its XML declaration. */
const HEAD_LENGTH = 1024;

const MIN_LETTERS_A_FAULT = 4;

const strictDecoders = new Map<string, TextDecoder>();

export function isValidIn(encoding: string, bytes: Uint8Array): boolean {
  if (!strictDecoders.has(encoding)) strictDecoders.set(encoding, new TextDecoder(encoding, { fatal: true }));
  try {
    strictDecoders.get(encoding)!.decode(bytes);
    return true;
  } catch {
    return false;
  }
}

/** Also with a stray byte or a cut letter. Text in a code page forms few letters of UTF-8 by chance. */
export function isMostlyUtf8(bytes: Uint8Array): boolean {
  if (isValidIn('utf-8', bytes)) return true;
  const letters = new TextDecoder().decode(bytes).replace(/[\0-\x7f]+/g, '');
  const good = letters.replace(/\ufffd/g, '').length;
  return good >= (letters.length - good) * MIN_LETTERS_A_FAULT;
}

const headOf = (bytes: Uint8Array): string => String.fromCharCode(...bytes.subarray(0, HEAD_LENGTH));

/** Whether a file is text in a code page. Some servers end their text with a zero byte. */
export function isLegacyText(bytes: Uint8Array): boolean {
  const isUnicodeOrBinary = /^(\xef\xbb\xbf|\xff\xfe|\xfe\xff)|\0[^\0]/.test(headOf(bytes));
  return !isUnicodeOrBinary && !isMostlyUtf8(bytes);
}

/** Whether a file is `name=value` pairs in ASCII, whose percent escapes are in a code page. */
export function isLegacyForm(bytes: Uint8Array): boolean {
  if (!/^\s*&?[\w.]+=/.test(headOf(bytes)) || bytes.some((byte) => byte >= 0x80)) return false;
  const escapes = new TextDecoder().decode(bytes).match(/(%[89a-f][0-9a-f])+/gi) ?? [];
  const bytesOf = (escaped: string): Uint8Array =>
    new Uint8Array(
      escaped
        .slice(1)
        .split('%')
        .map((hex) => parseInt(hex, 16)),
    );
  return escapes.some((escaped) => !isValidIn('utf-8', bytesOf(escaped)));
}

/** The text of a file that is legacy text, or of a legacy form with its escapes in UTF-8. */
export function decodeLegacy(bytes: Uint8Array, codepage: string): string {
  const text = new TextDecoder(codepage).decode(bytes);
  if (!isLegacyForm(bytes)) return text;
  return text.replace(/[^&=]+/g, (part) =>
    part.includes('%')
      ? new URLSearchParams({ '': decodeComponent(part, codepage) }).toString().slice(1)
      : part,
  );
}

export function codepageOfXml(bytes: Uint8Array): string | undefined {
  return codepageNamed(/^\s*<\?xml\s[^>]*?encoding\s*=\s*["']([^"']+)/i.exec(headOf(bytes))?.[1]);
}

export function codepageOfContentType(type: string | null): string | undefined {
  return codepageNamed(/charset\s*=\s*"?([^\s";]+)/i.exec(type ?? '')?.[1]);
}

/** The one or two bytes of each letter beyond ASCII as one number, by its code point. */
export function letterCodes(encoding: string): Map<number, number> {
  const decoder = new TextDecoder(encoding);
  const codes = new Map<number, number>();
  const add = (code: number, ...bytes: number[]): boolean => {
    const letter = decoder.decode(new Uint8Array(bytes));
    const isLetter = letter.length === 1 && letter !== '\ufffd';
    if (isLetter && !codes.has(letter.charCodeAt(0))) codes.set(letter.charCodeAt(0), code);
    return isLetter;
  };
  for (let first = 0x80; first <= 0xff; first++) {
    if (add(first, first)) continue;
    for (let second = 0x40; second < 0xff; second++) add((first << 8) | second, first, second);
  }
  return codes;
}
