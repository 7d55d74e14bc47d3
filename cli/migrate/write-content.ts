import type { ArchiveFile } from '../archive/archive.js';
import { wrapperPath } from '../archive/file-kinds.js';
import { applyEdits } from '../pages/upgrade.js';
import { wrapperPage } from '../survey/wrapper-page.js';
import type { Entry } from '../survey/entries.js';
import type { Survey } from '../survey/survey.js';
import { showProgress } from '../terminal.js';
import { codeOf, reasonOf } from '../usage.js';
import type { Writer } from '../output/writer.js';

/** Disk errors that every later file would meet too. */
const FATAL = new Set<string | undefined>(['ENOSPC', 'EDQUOT', 'EROFS']);

export interface Content {
  files: readonly ArchiveFile[];
  wrappers: readonly Entry[];
  clickUrl?: string;
}

async function writeFile(writer: Writer, file: ArchiveFile, { edits }: Survey): Promise<void> {
  const { path, diskPath } = file;
  const pageEdits = edits.get(path);
  if (pageEdits) return writer.write(path, applyEdits(await file.read(), pageEdits));
  // A zip's dates are too coarse to tell two versions of a file apart.
  const isCopied = diskPath !== undefined && writer.madeFrom(path, file.modified)?.size === file.size;
  if (!isCopied) await writer.copy(file);
}

/** Writes the source's files and the pages that we add, and returns the paths of those that could be written. */
export async function writeContent(writer: Writer, content: Content, found: Survey): Promise<string[]> {
  const written: string[] = [];
  await showProgress('Writing', [...content.files, ...content.wrappers], async (item) => {
    const path = 'kind' in item ? wrapperPath(item.path) : item.path;
    try {
      if ('kind' in item) await writer.write(path, wrapperPage(item, content.clickUrl));
      else await writeFile(writer, item, found);
      written.push(path);
    } catch (error) {
      if (FATAL.has(codeOf(error))) throw error;
      found.problems.add('error', 'unreadable-file', path, `It is not in the result. ${reasonOf(error)}`);
      if ('kind' in item) Object.assign(item, { page: undefined, pageIsGenerated: undefined });
    }
  });
  return written;
}
