import type { LightEmbed } from '../../../runtime/light/format.js';
import { relativeUrl } from '../../archive/resolve.js';
import { byteOffset, encodeAscii } from '../../archive/text-encoding.js';
import { readPage } from '../../pages/read-page.js';
import type { Poster } from './stored-posters.js';

/** The end of the `src` of our script tag, and the attribute that always follows it. */
const MARK = '" data-archive-url="';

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

/** The `data-light` of a page: its embeds for which a recording stands. */
export function lightList(page: string, posters: readonly Poster[]): LightEmbed[] {
  return posters.flatMap(({ url, flashVars, light }) => {
    if (!light?.recording) return [];
    const { params, width, height, scales, banner } = light.recording;
    return {
      url: url!,
      flashVars: flashVars!,
      params,
      width,
      height,
      scales,
      banner: relativeUrl(page, banner),
    };
  });
}

/** A migrated page with this value as the JSON attribute `name` of our tag. No other byte changes, in any encoding. */
export function withAttribute(bytes: Buffer, name: string, value: object): Buffer {
  const { encoding, basis, declaration } = readPage(bytes);
  const encode = (text: string): Buffer => encodeAscii(text, encoding);
  const mark = bytes.indexOf(encode(MARK));
  if (mark < 0) return bytes;
  const tag = bytes.lastIndexOf(encode('<script '), mark);
  const end = bytes.indexOf(encode('></script>'), mark);
  const [opening, quote] = [encode(` ${name}='`), encode("'")];
  const earlier = bytes.subarray(0, end).indexOf(opening, mark);
  const [from, to] =
    earlier < 0 ? [end, end] : [earlier, bytes.indexOf(quote, earlier + opening.length) + quote.length];

  const isEmpty = Object.keys(value).length === 0;
  // Pure ASCII, so it fits any encoding.
  const json = JSON.stringify(value).replace(
    /[^ -~]|[&<>']/g,
    (sign) => `\\u${sign.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );
  // A longer tag may push a later declaration past where browsers look for one, so a copy goes first.
  const isDeclaredLater =
    basis === 'declaration' && declaration && byteOffset(bytes, encoding, declaration.start) > tag;
  return Buffer.concat([
    bytes.subarray(0, tag),
    encode(!isEmpty && isDeclaredLater ? `<meta charset="${encoding}"/>` : ''),
    bytes.subarray(tag, from),
    encode(isEmpty ? '' : ` ${name}='${json}'`),
    bytes.subarray(to),
  ]);
}

export function withPosters(bytes: Buffer, list: ReadonlyMap<string, string>): Buffer {
  return withAttribute(bytes, 'data-posters', Object.fromEntries(list));
}
