import { failure } from '../../runtime/diagnostics.js';
import { MOVIE_SIZE_LIMIT } from '../../runtime/swf/limits.js';
import { readSwf, type Swf } from '../../runtime/swf/swf.js';
import type { ArchiveFile } from './archive.js';

export async function readMovie(file: ArchiveFile): Promise<Swf> {
  if (file.size > MOVIE_SIZE_LIMIT)
    throw failure('too-large', `The movie has ${file.size} bytes, above the limit of ${MOVIE_SIZE_LIMIT}.`);
  return readSwf(await file.read());
}
