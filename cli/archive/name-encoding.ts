import iconv from 'iconv-lite';
import { decode, encodingNamed } from '../text.js';
import { UsageError } from '../usage.js';

/** Windows's numbers for encodings that browsers know by other names. */
const CODE_PAGES: Record<string, string> = { 932: 'shift_jis', 936: 'gbk', 949: 'euc-kr', 950: 'big5' };

/** The standard name of an encoding of file names, which may be a DOS code page that browsers lack. */
export function requireNameEncoding(label: string): string {
  const number = /^(?:cp|ibm|ms|windows)?-?(\d{3,4})$/i.exec(label.trim())?.[1];
  const encoding = encodingNamed(label) ?? (number && (CODE_PAGES[number] ?? encodingNamed(`cp${number}`)));
  if (encoding) return encoding;
  if (number && iconv.encodingExists(`cp${number}`)) return `cp${number}`;
  throw new UsageError(`"${label}" is not an encoding. Try cp437, cp866, shift_jis or windows-1250.`);
}

export function decodeName(bytes: Buffer, encoding: string): string {
  return encoding.startsWith('cp') ? iconv.decode(bytes, encoding) : decode(bytes, encoding);
}
