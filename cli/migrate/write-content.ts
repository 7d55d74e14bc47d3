import type { ArchiveFile } from '../archive/archive.js';
import { WriteFailure, type Writer } from '../output/writer.js';
import { applyEdits } from '../pages/upgrade.js';
import type { Survey } from '../survey/survey.js';
import { showProgress } from '../terminal.js';
import { codeOf, reasonOf } from '../usage.js';

/** Disk errors that every later file would meet too. */
const FATAL = new Set<string | undefined>(['ENOSPC', 'EDQUOT', 'EROFS']);

/** A file that we add to the site. */
export interface MadeFile {
  path: string;
  text: string | Buffer;
  /** The page to which it sends visitors on. */
  forwardsTo?: string;
}

export type Content = readonly (ArchiveFile | MadeFile)[];

async function writeFile(
  writer: Writer,
  file: Content[number],
  { edits }: Survey,
  overwrite?: boolean,
): Promise<void> {
  const { path } = file;
  if ('text' in file) return writer.write(path, file.text);
  const pageEdits = edits.get(path);
  if (pageEdits) return writer.write(path, applyEdits(await file.read(), pageEdits));
  // A zip's dates are too coarse to tell two versions of a file apart.
  const isCopied = file.diskPath !== undefined && writer.madeFrom(path, file.modified)?.size === file.size;
  if (!isCopied || overwrite) await writer.copy(file);
}

/** Writes the source's files and those that we add, and returns the paths that could not be read or written. */
export async function writeContent(
  writer: Writer,
  content: Content,
  found: Survey,
  overwrite?: boolean,
): Promise<Set<string>> {
  const lost = new Set<string>();
  await showProgress('Writing', content, (file) =>
    writeFile(writer, file, found, overwrite).catch((error: unknown) => {
      lost.add(file.path);
      if (!(error instanceof WriteFailure))
        found.problems.add(
          'error',
          'unreadable-file',
          file.path,
          `It is not in the result. ${reasonOf(error)}`,
        );
      else if (FATAL.has(codeOf(error.cause))) throw error;
    }),
  );
  return lost;
}
