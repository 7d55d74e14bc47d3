import { relativeUrl } from '../../archive/resolve.js';
import { byteOffset, encodeAscii } from '../../archive/text-encoding.js';
import { readPage } from '../../pages/read-page.js';
import type { Poster } from './stored-posters.js';

/** Picture URLs by the shortest key that tells each embed from the page's others: a query is often a random number. */
export function posterList(page: string, posters: readonly Poster[]): Map<string, string> {
  const keysOf = ({ url, flashVars }: Poster): string[] => [url!.split('?')[0]!, url!, `${url}#${flashVars}`];
  const embedded = posters.filter(({ url }) => url !== undefined);
  const list = new Map<string, string>();
  for (const poster of embedded) {
    const keys = keysOf(poster);
    const others = embedded.map(keysOf).filter((other) => other[2] !== keys[2]);
    const key = keys.find((one) => others.every((other) => !other.includes(one)))!;
    if (!list.has(key)) list.set(key, relativeUrl(page, poster.picture));
  }
  return list;
}

/** A migrated page with this list as the `data-posters` of our tag. No other byte changes, in any encoding. */
export function withPosters(bytes: Buffer, list: ReadonlyMap<string, string>): Buffer {
  const { encoding, basis, declaration } = readPage(bytes);
  const encode = (text: string): Buffer => encodeAscii(text, encoding);
  const mark = bytes.indexOf(encode('" data-archive-url="'));
  if (mark < 0) return bytes;
  const tag = bytes.lastIndexOf(encode('<script '), mark);
  const end = bytes.indexOf(encode('></script>'), mark);
  const earlier = bytes.subarray(0, end).indexOf(encode(" data-posters='"), mark);

  // Pure ASCII, so it fits any encoding.
  const json = JSON.stringify(Object.fromEntries(list)).replace(
    /[^ -~]|[&<>']/g,
    (sign) => `\\u${sign.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );
  // A longer tag may push a later declaration past where browsers look for one, so a copy goes first.
  const isDeclaredLater =
    basis === 'declaration' && declaration && byteOffset(bytes, encoding, declaration.start) > tag;
  return Buffer.concat([
    bytes.subarray(0, tag),
    encode(list.size > 0 && isDeclaredLater ? `<meta charset="${encoding}"/>` : ''),
    bytes.subarray(tag, earlier < 0 ? end : earlier),
    encode(list.size > 0 ? ` data-posters='${json}'` : ''),
    bytes.subarray(end),
  ]);
}
