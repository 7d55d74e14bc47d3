/* eslint-disable no-control-regex -- These match bytes. */
import mime from 'mime';
import type { ArchiveFile } from './archive.js';
import { originalOf } from './moved-file.js';

export const SNIFFED_BYTES = 1024;

/** Containers that we can name but not open. */
const UNOPENED = {
  'RAR archive': /^Rar!\x1a\x07/,
  '7z archive': /^7z\xbc\xaf\x27\x1c/,
  'bzip2 file': /^BZh\d1AY&SY/,
  'xz file': /^\xfd7zXZ\0/,
  'Zstandard file': /^\x28\xb5\x2f\xfd/,
  'CAB archive': /^MSCF\0\0\0\0/,
  'StuffIt archive': /^(SIT!|StuffIt[ !])/,
  'BinHex file': /^\s*\(This file must be converted with BinHex/,
  'LHA archive': /^..-lh\d-/s,
  'ARC web archive': /^filedesc:\/\//,
};

const SIGNATURES = {
  // After the version and length come a stage's size, a zlib header, or LZMA's length and properties.
  movie:
    /^(FWS[\x01-\x40]...[\0-\x1f]|CWS[\x01-\x40]....[\x08\x18\x28\x38\x48\x58\x68\x78]|ZWS[\x01-\x40]...[\0-\x1f]...[\0-\x1f])/s,
  zip: /^PK(\x03\x04|\x05\x06|00PK)/,
  gzip: /^\x1f\x8b\x08/,
  warc: /^WARC\/\d+\.\d+\r?\n/,
  tar: /^.{257}ustar[\0 ]/s,
  program: /^MZ/,
  ...UNOPENED,
  'server source': /^(\xef\xbb\xbf)?\s*<\?php\s|^#! ?\/\S*bin\//,
  credentials:
    /^\s*(-----BEGIN [A-Z ]*PRIVATE KEY|PuTTY-User-Key-File|# (Netscape )?HTTP Cookie File|# HTTrack .*Cookie File)/i,
  dump: /^(SQLite format 3\0|PGDMP|....Standard (Jet|ACE) DB)|^(--|#|\/\*)[^]{0,100}\b(MySQL|MariaDB|phpMyAdmin SQL|PostgreSQL database)[ -]dump/is,
  log: /^\S+ \S+ \S+ \[\d\d\/\w{3}\/\d{4}:[\d:]+ [+-]\d{4}\] /,
  mail: /^(From \S+ +\w{3} \w{3} +\d+ [\d:]+ |Return-Path: *<|Delivered-To: \S+@|Received: (from|by) )/i,
  page: /^(\xef\xbb\xbf)?\s*(<\?xml[^>]*>\s*)?(<!--((?!-->).)*-->\s*)*<(!doctype\s+html|html|head|body|title|frameset|meta|object|embed)[\s>]/is,
};

export type Format = keyof typeof SIGNATURES;

const SIGNATURE_LIST = Object.entries(SIGNATURES) as [Format, RegExp][];
const UNOPENED_NAMES = { 'disk image': /\.(iso|dmg)$/i, 'MHTML page': /\.mht(ml)?$/i };
const known = new WeakMap<ArchiveFile, Format | undefined>();

export function formatOfBytes(start: Buffer): Format | undefined {
  const text = start.toString('latin1', 0, SNIFFED_BYTES);
  return SIGNATURE_LIST.find(([, signature]) => signature.test(text))?.[0];
}

/** What a file's first bytes say that it is, whatever its name. */
export async function formatOf(file: ArchiveFile): Promise<Format | undefined> {
  const original = originalOf(file);
  // A file that cannot be read is reported when it is surveyed or copied.
  if (!known.has(original))
    known.set(original, await original.read(SNIFFED_BYTES).then(formatOfBytes, () => undefined));
  return known.get(original);
}

/** What to call a container that we cannot open. Undefined for any other file. */
export function unopenedKind(path: string, format: Format | undefined): string | undefined {
  if (format && format in UNOPENED) return format;
  return Object.entries(UNOPENED_NAMES).find(([, name]) => name.test(path))?.[0];
}

const SCRIPT_NAME = /\.(php\d?|phtml|as[phm]x?|jspx?|cfml?|cgi|pl|py|do|action|dll|exe)$/i;

/** Whether a name is a plain file's, whose bytes did not depend on the query. */
export function isStaticName(path: string): boolean {
  return !SCRIPT_NAME.test(path) && /\.\w+$/.test(path) && mime.getType(path) !== null;
}
