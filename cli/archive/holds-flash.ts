import { LIMITS } from '../../runtime/presentor/document/limits.js';
import { isPresentorDocument } from '../../runtime/presentor/document/recognise.js';
import { isMovie } from './file-kinds.js';
import type { ArchiveFile } from './archive.js';

/** Whether any of the files is a movie or a Presentor document. */
export async function holdsFlash(files: readonly ArchiveFile[]): Promise<boolean> {
  for (const file of files) if (await isMovie(file)) return true;
  for (const file of files.filter(({ path }) => /\.xml$/i.test(path))) {
    // A file that cannot be read may be one, and is reported when it is surveyed.
    if (await file.read(LIMITS.documentBytes).then(isPresentorDocument, () => true)) return true;
  }
  return false;
}
