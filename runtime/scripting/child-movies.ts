import type { FetchStep } from '../emulator/fetch-step.js';
import { loadedMoviesStep } from '../emulator/scripting/loaded-movies.js';
import { readSwf } from '../swf/swf.js';
import type { ClassAdditions } from './class-additions.js';
import type { ForeignMovies } from './foreign-movies.js';
import type { MovieScripting } from './movie-scripting.js';

export interface ChildMovieParts {
  scripting: MovieScripting;
  classes: ClassAdditions;
  foreign: ForeignMovies | undefined;
}

/** Reads each movie that the embedded one loads, once, for the parts that need to know it. */
export function childMoviesStep({ scripting, classes, foreign }: ChildMovieParts): FetchStep {
  return loadedMoviesStep({
    async onMovie(file) {
      // The emulator may still read it, and reports it if not.
      const swf = await readSwf(file.bytes).catch(() => undefined);
      foreign?.admit(file, swf);
      const completed = swf && (await classes.copyOfLoaded(swf));
      const unlooped = scripting.downloaded?.(file.url, swf);
      return completed ?? unlooped ?? file.bytes;
    },
    onOther: (url) => scripting.downloaded?.(url, undefined),
  });
}
