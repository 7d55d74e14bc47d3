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
  /** Whether a movie that takes the embedded one's place starts again at its end. */
  loop: boolean;
}

/** Reads each movie that the embedded one loads, once, for the parts that need to know it. */
export function childMoviesStep({ scripting, classes, foreign, copies, loop }: ChildMovieParts): FetchStep {
  return loadedMoviesStep({
    mayRefuse: (realUrl) => foreign?.isForeign(realUrl) ?? false,
    async onMovie(file) {
      // The emulator may still read it, and reports it if not.
      const swf = await readSwf(file.bytes).catch(() => undefined);
      foreign?.checkAccess(file, swf);
      // A loaded movie can have no setup movie, so our scripts go into a copy of it.
      const added = swf && (await classes.forLoaded(swf));
      const isMain = scripting.downloaded?.(file.url, swf) ?? false;
      const copy =
        swf && copyIfNeeded(swf, { prologue: added?.tags, edit: added?.edit, loop: loop || !isMain });
      if (copy) copies.addLoaded(file.bytes, copy);
    },
    onOther: (url) => scripting.downloaded?.(url, undefined),
  });
}
