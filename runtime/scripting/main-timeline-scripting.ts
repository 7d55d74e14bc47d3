import type { Swf } from '../swf/swf.js';
import type { Methods, MovieAccess, MovieScripting } from './movie-scripting.js';

/**
 * Scripting for ActionScript 3 movies, and for any movie without the extension plugin-methods. Paths and variables are
 * out of reach, so only `Player.mainTimeline` is used.
 */
export function mainTimelineScripting(swf: Swf, access: MovieAccess): MovieScripting {
  const methods: Methods = {
    Play: () => access.player().mainTimeline('play'),
    StopPlay: () => access.player().mainTimeline('stop'),
    Rewind: () => access.player().mainTimeline('rewind'),
    IsPlaying: () => access.player().mainTimeline(),
    TotalFrames: () => swf.frameCount,
  };
  return { methods, loaded: () => 'fully' };
}
