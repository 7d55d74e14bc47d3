// Containers that are written byte by byte, so that a test decides every name and header.
import { gzipSync } from 'node:zlib';
import { zipSync } from 'fflate';
import iconv from 'iconv-lite';
import { bytes, u16, u32 } from './movies.js';

export const zip = (files) =>
  Buffer.from(
    zipSync(Object.fromEntries(Object.entries(files).map(([name, it]) => [name, Buffer.from(it)]))),
  );

/** The same zip with every size and offset in a zip64 field, as streaming tools write it. */
export function zip64(plain) {
  const u64 = (value) => [...u32(value), ...u32(0)];
  const [end, entries] = [plain.length - 22, []];
  const start = plain.readUInt32LE(end + 16);
  for (let at = start; at < end; at += 46 + plain.readUInt16LE(at + 28)) {
    const entry = Buffer.from(plain.subarray(at, at + 46 + plain.readUInt16LE(at + 28)));
    const fields = [24, 20, 42].flatMap((offset) => u64(entry.readUInt32LE(offset)));
    entry.fill(0xff, 20, 28).fill(0xff, 42, 46).writeUInt16LE(28, 30);
    entries.push(bytes(entry, u16(1), u16(24), fields));
  }
  const directory = bytes(...entries);
  const counts = [entries.length, entries.length, directory.length, start].flatMap(u64);
  return bytes(
    plain.subarray(0, start),
    directory,
    [...u32(0x06064b50), ...u64(44), ...u16(45), ...u16(45), ...u64(0), ...counts],
    [...u32(0x07064b50), ...u32(0), ...u64(start + directory.length), ...u32(1)],
    [...u32(0x06054b50), ...u32(0), ...Array(12).fill(0xff), ...u16(0)],
  );
}

/** A zip from an old system: its names are in `encoding`, and nothing says so. */
export function legacyZip(files, encoding) {
  const names = Object.keys(files).map((name) => iconv.encode(name, encoding).toString('latin1'));
  const placeholders = names.map((name, index) => `${index}`.padEnd(name.length, '#'));
  let text = zip(
    Object.fromEntries(Object.values(files).map((it, index) => [placeholders[index], it])),
  ).toString('latin1');
  for (const [index, name] of names.entries()) text = text.replaceAll(placeholders[index], () => name);
  return Buffer.from(text, 'latin1');
}

/** A value is a file's content, or `{ type, link }` with tar's type flag. Names are taken as bytes. */
export function tar(files, fileType = '0') {
  const entries = Object.entries(files).map(([name, value]) => {
    const data = value.type ? Buffer.alloc(0) : Buffer.from(value);
    const header = Buffer.alloc(512);
    header.write(name, 'latin1');
    header.write(data.length.toString(8).padStart(11, '0'), 124);
    header.write(
      `${'1'.repeat(11)}\0${' '.repeat(8)}${value.type ?? fileType}${value.type ? (value.link ?? '') : ''}`,
      136,
    );
    header.write('ustar\u000000', 257);
    header.write(
      `${header
        .reduce((sum, byte) => sum + byte, 0)
        .toString(8)
        .padStart(6, '0')}\0`,
      148,
    );
    return bytes(header, data, Buffer.alloc(-data.length & 511));
  });
  return bytes(...entries, Buffer.alloc(1024));
}

const lines = (first, headers, end = '\r\n') =>
  Buffer.from([first, ...Object.entries(headers).map((it) => it.join(': ')), '', ''].join(end));

export function record(type, url, block, headers = {}) {
  const all = { 'WARC-Type': type, 'WARC-Target-URI': url, 'WARC-Date': '2009-06-01T12:00:00Z', ...headers };
  return bytes(lines('WARC/1.0', { ...all, 'Content-Length': block.length }), block, [13, 10, 13, 10]);
}

export const response = (
  url,
  body,
  { status = 200, headers = {}, warc = {}, type = 'response', lineEnd } = {},
) => record(type, url, bytes(lines(`HTTP/1.1 ${status} X`, headers, lineEnd), Buffer.from(body)), warc);

export function chunked(body) {
  const pieces = [body.subarray(0, 11), body.subarray(11), Buffer.alloc(0)];
  return bytes(
    ...pieces.flatMap((piece) => [Buffer.from(`${piece.length.toString(16)}\r\n`), piece, [13, 10]]),
  );
}

export const warcGz = (records) => bytes(...records.map((it) => gzipSync(it)));

export const wacz = (...warcs) =>
  zip({
    'datapackage.json': '{"profile":"data-package"}',
    ...Object.fromEntries(warcs.map((records, index) => [`archive/data-${index}.warc.gz`, warcGz(records)])),
  });

/** The layout of a Windows projector, with filler where the player is. */
export const projector = (swf) =>
  bytes('MZ', Buffer.alloc(5000, 'FWS player'), swf, u32(0xfa123456), u32(swf.length));
