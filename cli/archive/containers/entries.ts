import { isAscii, isUtf8 } from 'node:buffer';
import { posix } from 'node:path';
import { type ArchiveFile, foldersOf } from '../archive.js';
import { detectNameEncoding, withCharset } from '../detect-names.js';
import { isIgnoredName, isVersionControl, VERSION_CONTROL_NOTE } from '../folder.js';
import { decodeName } from '../name-encoding.js';
import { privacyByName } from '../privacy/by-name.js';
import { HISTORY, UNOPENED } from '../privacy/verdict.js';
import type { Context } from './context.js';

/** An entry of a zip or a tar, with its file or with the reason why it has none. */
export interface PackedEntry {
  /** Bytes, if the container does not say how it is encoded. */
  name: string | Buffer;
  content: ArchiveFile | string;
}

/** tar, unzip and 7-Zip drop the start of an absolute name. */
const ROOT = /^([a-z]:)?\/+/i;
const ESCAPING_NAME = /^([a-z]:|\.\.(\/|$))|\0/i;

/** Gives entries their paths in the archive. None leads out of it, and no two are the same. */
export async function filesOf(
  entries: PackedEntry[],
  fallback: string,
  context: Context,
): Promise<ArchiveFile[]> {
  const { prefix, holder, findings, nameEncoding } = context;
  // macOS and Linux write UTF-8 without saying so.
  const isLegacy = (name: string | Buffer): name is Buffer =>
    typeof name !== 'string' && !(nameEncoding ? isAscii(name) : isUtf8(name));
  const rawNames = entries.map(({ name }) => name).filter(isLegacy);
  const readable = entries.flatMap(({ content }) => (typeof content === 'string' ? [] : content));
  const detected =
    nameEncoding || rawNames.length === 0
      ? undefined
      : await detectNameEncoding(rawNames, readable, { fallback, holder, findings });

  const files = new Map<string, ArchiveFile>();
  for (const { name, content } of entries) {
    const text = isLegacy(name) ? decodeName(name, nameEncoding ?? detected!.encoding) : name.toString();
    // Only now, because the second byte of a Shift_JIS, GBK or Big5 character may be a backslash.
    const inner = posix.normalize(text.replaceAll('\\', '/').replace(ROOT, ''));
    const path = prefix + inner;
    const parts = inner.split('/');
    const history = parts.findIndex(isVersionControl);
    if (history >= 0) {
      findings.add('info', 'held-back', prefix + parts.slice(0, history + 1).join('/'), VERSION_CONTROL_NOTE);
      context.restrict({ ...HISTORY, reason: `a container of ${HISTORY.reason}` });
    }
    if (inner.endsWith('/') || inner === '.' || parts.some(isIgnoredName)) continue;
    const isUsable = typeof content !== 'string' && !ESCAPING_NAME.test(inner) && !files.has(path);
    if (!isUsable) context.restrict(privacyByName(inner) ?? UNOPENED);
    if (ESCAPING_NAME.test(inner)) findings.addSkipped(path, 'Its name leads out of the archive.');
    else if (typeof content === 'string') findings.addSkipped(path, content);
    else {
      // `tar -u` appends a file's new version.
      if (files.has(path))
        findings.add('info', 'inferred', path, 'Several entries have this name. The last is used.');
      files.set(path, withCharset(path, content, detected?.pages.get(content)));
    }
  }
  for (const folder of foldersOf(files.values())) {
    const path = folder.slice(0, -1);
    if (files.delete(path)) findings.addSkipped(path, 'A folder has the same name.');
  }
  return [...files.values()];
}
