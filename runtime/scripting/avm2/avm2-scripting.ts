import type { Swf } from '../../swf/swf.js';
import type { Methods, MovieAccess, MovieScripting } from '../movie-scripting.js';
import { spliceMovie } from '../splice-movie.js';
import { withStandIn } from './with-stand-in.js';

/** An ActionScript 3 movie has no paths or timeline variables. The player itself can still steer its main timeline. */
export function avm2Scripting(swf: Swf, access: MovieAccess): MovieScripting {
  const methods: Methods = {
    Play: () => access.player().mainTimeline('play'),
    StopPlay: () => access.player().mainTimeline('stop'),
    Rewind: () => access.player().mainTimeline('rewind'),
    IsPlaying: () => access.player().mainTimeline(),
    TotalFrames: () => swf.frameCount,
  };
  const { loop, options } = access;
  const patched = options.trusted ? withStandIn(swf, loop) : undefined;
  const bytes = patched ?? (loop ? options.bytes : spliceMovie(swf, { loop }));
  return { bytes, methods, loaded: () => 'fully' };
}
