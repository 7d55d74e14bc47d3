import type { ArchiveFile } from '../archive/archive.js';
import { openFolder } from '../archive/folder.js';
import { isPrivate } from '../archive/privacy/verdict.js';
import { judgeFile } from '../archive/private-files.js';
import type { Source } from '../source.js';
import type { Problems } from '../survey/problems.js';

/** Names the private files that an earlier run wrote to `root`. They are the user's to delete. */
export async function reportPrivateInOut(
  root: string,
  { earlier, written }: { earlier: readonly string[]; written: readonly ArchiveFile[] },
  source: Source,
  problems: Problems,
): Promise<void> {
  const out = openFolder(root);
  const current = new Set(written.map(({ path }) => path));
  for (const path of earlier.filter((it) => !current.has(it))) {
    const file = out.find(path);
    if (file && (source.privatePaths.has(path) || isPrivate(await judgeFile(file))))
      problems.add(
        'warning',
        'private-file-in-out',
        path,
        'An earlier run copied this file, which is now held back, and it is still there.',
      );
  }
}
