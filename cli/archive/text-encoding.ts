import { isAscii, isUtf8 } from 'node:buffer';
import { decode, encodingNamed } from '../text.js';

export interface PageText {
  /** With the byte-order mark as a space, so that it is not content. */
  text: string;
  encoding: string;
  /** What told the encoding. `source` is the archive, where the page does not. Browsers may guess differently from us. */
  basis: 'mark' | 'declaration' | 'source' | 'ascii' | 'guess';
}

const MARKS = { 'utf-8': '\xef\xbb\xbf', 'utf-16le': '\xff\xfe', 'utf-16be': '\xfe\xff' };
const SNIFFED_BYTES = 16 * 1024;
const META_CHARSET = /<meta\s[^<>]*?charset\s*=\s*["']?\s*([\w:.-]+)/gi;
const XML_ENCODING = /^<\?xml[^>]*encoding\s*=\s*["']([\w:.-]+)/g;

function detect(bytes: Buffer): Omit<PageText, 'text'> {
  const start = bytes.toString('latin1', 0, SNIFFED_BYTES);
  for (const [encoding, mark] of Object.entries(MARKS)) {
    if (start.startsWith(mark)) return { encoding, basis: 'mark' };
  }
  if (/^(\s\0)*<\0.\0/.test(start)) return { encoding: 'utf-16le', basis: 'guess' };
  if (/^(\0\s)*\0<\0/.test(start)) return { encoding: 'utf-16be', basis: 'guess' };
  const markup = start.replace(/<!--[^]*?(-->|$)/g, '');
  for (const [, label] of [...markup.matchAll(META_CHARSET), ...markup.matchAll(XML_ENCODING)]) {
    const encoding = encodingNamed(label!);
    // A declaration that could be read as ASCII is not in UTF-16, whatever it says.
    if (encoding)
      return { encoding: encoding.startsWith('utf-16') ? 'utf-8' : encoding, basis: 'declaration' };
  }
  if (isAscii(bytes)) return { encoding: 'utf-8', basis: 'ascii' };
  return { encoding: isUtf8(bytes) ? 'utf-8' : 'windows-1252', basis: 'guess' };
}

/** Decodes a page, script or style sheet as a browser would. */
export function readText(bytes: Buffer, inherited?: string): PageText {
  const { basis, encoding: detected } = detect(bytes);
  const inherits = inherited && !inherited.startsWith('utf') && basis !== 'mark' && !isUtf8(bytes);
  const encoding = inherits ? inherited : detected;
  return { text: decode(bytes, encoding).replace(/^\uFEFF/, ' '), encoding, basis };
}

/** Decodes a page whose server, or archive, gave its encoding. That overrules the page's declaration. */
export function readPageText(bytes: Buffer, charset?: string): PageText {
  const own = readText(bytes);
  // Servers send their default charset for every page, so it is ignored where the bytes contradict it.
  const isPlain = own.basis === 'mark' || own.encoding.startsWith('utf-16') || isAscii(bytes);
  if (!charset || isPlain || charset.startsWith('utf-16') || isUtf8(bytes) !== (charset === 'utf-8'))
    return own;
  if (own.basis === 'declaration' && (own.encoding === charset || charset === 'windows-1252')) return own;
  return { text: decode(bytes, charset), encoding: charset, basis: 'source' };
}

/** The number of bytes that the first `length` characters take. Any encoding will do: it only decodes. */
export function byteOffset(bytes: Buffer, encoding: string, length: number): number {
  if (encoding.startsWith('utf-16')) return length * 2;
  if (encoding !== 'iso-2022-jp' && isAscii(bytes.subarray(0, length))) return length;
  let [low, high] = [length, bytes.length];
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (decode(bytes.subarray(0, middle), encoding).length < length) low = middle + 1;
    else high = middle;
  }
  return low;
}

export function encodeAscii(text: string, encoding: string): Buffer {
  if (encoding === 'utf-16le') return Buffer.from(text, 'utf16le');
  return encoding === 'utf-16be' ? Buffer.from(text, 'utf16le').swap16() : Buffer.from(text, 'latin1');
}
