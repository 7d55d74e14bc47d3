// In ActionScript 3, Ruffle's FileReference.upload does nothing:
// https://github.com/ruffle-rs/ruffle/blob/v0.6.0/core/src/avm2/globals/flash/net/FileReference.as.
// Checked by "an ActionScript 3 movie uploads a file, and prints pages".
import { namesAll, replacedClasses } from '../../scripting/movie-changes.js';
import { changingMovies } from '../extension.js';

export const uploads = changingMovies('uploads', () => ({
  async prepare(swf) {
    if (!namesAll(swf, 'FileReference', 'upload')) return undefined;
    const { COMPILED } = await import('../classes/file-reference.js');
    return replacedClasses(COMPILED, 'flash.net', 'FileReference', 'FileReferenceList');
  },
}));
