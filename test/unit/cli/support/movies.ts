// Small movies that are written byte by byte, for cases that no compiler produces on demand.
import { deflateSync } from 'node:zlib';
// By its path, because Playwright follows tsconfig.json from the package's name to its type declarations.
import { compress } from '../../../../node_modules/lzma1/lib/index.js';

export const bytes = (...parts) =>
  Buffer.concat(
    parts.map((part) => (typeof part === 'string' ? Buffer.from(`${part}\0`) : Buffer.from(part))),
  );
export const u16 = (value) => [value & 0xff, (value >> 8) & 0xff];
export const u32 = (value) => [...u16(value), ...u16(value >>> 16)];
const rgb = (colour) => Buffer.from(colour.slice(1), 'hex');

/** Pairs of a value and its width in bits, padded to whole bytes. */
export function bits(...fields) {
  const text = fields
    .map(([value, width]) =>
      (value >>> 0)
        .toString(2)
        .padStart(32, '0')
        .slice(32 - width),
    )
    .join('');
  return text.match(/.{1,8}/g).map((byte) => parseInt(byte.padEnd(8, '0'), 2));
}

export const rectangle = (width, height) =>
  bits([20, 5], [0, 20], [width * 20, 20], [0, 20], [height * 20, 20]);

export function tag(code, ...parts) {
  const body = bytes(...parts);
  return bytes(u16((code << 6) | 0x3f), u32(body.length), body);
}

export function action(code, ...parts) {
  const data = bytes(...parts);
  return bytes([code], u16(data.length), data);
}

export const doAction = (...actions) => tag(12, ...actions, [0]);
export const getUrl = (url, target) => action(0x83, url, target);
export const constantPool = (...strings) => action(0x88, u16(strings.length), ...strings);
export const symbolClass = (names) =>
  tag(
    76,
    u16(Object.keys(names).length),
    ...Object.entries(names).flatMap(([id, name]) => [u16(Number(id)), name]),
  );

/** Draws a square in the top left corner. */
export function square(colour, size) {
  const edge = (isVertical, length) => [
    [3, 2],
    [15, 4],
    [0, 1],
    [isVertical, 1],
    [length * 20, 17],
  ];
  const edges = [edge(0, size), edge(1, size), edge(0, -size), edge(1, -size)].flat();
  const records = bits([1, 4], [0, 4], [0b000101, 6], [1, 5], [0, 2], [1, 1], ...edges, [0, 6]);
  return bytes(
    tag(2, u16(1), rectangle(size, size), [1, 0], rgb(colour), [0], records),
    tag(26, [0x02], u16(1), u16(1)),
  );
}

/** ActionScript 3 that holds these strings and no code. */
export function abc(...strings) {
  const pool = strings.map((text) => bytes([Buffer.byteLength(text)], Buffer.from(text)));
  return tag(82, u32(1), '', [16, 0, 46, 0, 0, 0, 0, strings.length + 1], ...pool, Buffer.alloc(8));
}

export function movie({
  signature = 'FWS',
  version = 8,
  width = 120,
  height = 80,
  avm = 1,
  background = '#ffffff',
  tags = [],
} = {}) {
  const attributes = avm === 2 ? [tag(69, u32(8))] : [];
  const body = bytes(
    rectangle(width, height),
    [0, 24],
    u16(1),
    ...attributes,
    tag(9, rgb(background)),
    ...tags,
    [0x40, 0, 0, 0],
  );
  const header = bytes(Buffer.from(signature), [version], u32(body.length + 8));
  if (signature !== 'ZWS') return bytes(header, signature === 'CWS' ? deflateSync(body) : body);
  const packed = compress(body, 1);
  return bytes(header, u32(packed.length - 13), packed.subarray(0, 5), packed.subarray(13));
}

/** Our stand-in for a Presentor movie: only the names by which one is recognised. */
export const presentorMovie = (documentName = 'contents.xml') =>
  movie({
    version: 9,
    avm: 2,
    width: 200,
    height: 100,
    tags: [abc('slideitem', 'noalphaisSTARTEND', documentName)],
  });

/** A banner with one item on each line, from line 3. */
export function bannerXml(...items) {
  const lines = items.map(
    ([type, file, more = '']) =>
      `<slideitem filetype="${type}"><filename>${file}</filename><duration>60</duration>${more}</slideitem>\n`,
  );
  return `<banner><maskwidth>200</maskwidth><maskheight>100</maskheight>\n<slide nr="1" duration="60">\n${lines.join('')}</slide></banner>`;
}
