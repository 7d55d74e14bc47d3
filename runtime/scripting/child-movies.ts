import type { FetchStep } from '../emulator/fetch-step.js';
import { loadedMoviesStep } from '../emulator/scripting/loaded-movies.js';
import type { MovieCopies } from '../emulator/scripting/movie-copies.js';
import { copyIfNeeded } from '../emulator/scripting/splice-movie.js';
import { readSwf } from '../swf/swf.js';
import type { ClassAdditions } from './class-additions.js';
import type { ForeignMovies } from './foreign-movies.js';
import type { MovieScripting } from './movie-scripting.js';

export interface ChildMovieParts {
  scripting: MovieScripting;
  classes: ClassAdditions;
  foreign: ForeignMovies | undefined;
  copies: MovieCopies;
  /** Whether a movie that LoadMovie puts in place of the embedded one loops. */
  loop: boolean;
}

/** Parses each SWF that the embedded movie loads, once, and passes it to the `ChildMovieParts`. */
export function childMoviesStep({ scripting, classes, foreign, copies, loop }: ChildMovieParts): FetchStep {
  return loadedMoviesStep({
    mayRefuse: (realUrl) => foreign?.isForeign(realUrl) ?? false,
    async onMovie(file) {
      // Ruffle may play a file that we cannot parse, and reports it if it cannot.
      const swf = await readSwf(file.bytes).catch(() => undefined);
      foreign?.checkAccess(file, swf);
      // A setup movie can only precede the embedded movie, so here our scripts go into a copy of the file.
      const added = swf && (await classes.forLoaded(swf));
      const isMain = scripting.downloaded?.(file.url, swf) ?? false;
      const copy =
        swf && copyIfNeeded(swf, { prologue: added?.tags, edit: added?.edit, loop: loop || !isMain });
      if (copy) copies.addLoaded(file.bytes, copy);
    },
    onOther: (url) => scripting.downloaded?.(url, undefined),
  });
}
