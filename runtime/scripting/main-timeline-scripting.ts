import type { AddedScripts } from '../emulator/scripting/added-scripts.js';
import type { Swf } from '../swf/swf.js';
import type { Methods, MovieAccess, MovieScripting } from './movie-scripting.js';

/**
 * An ActionScript 3 movie has no paths or timeline variables, and an unmodified one does not show them. The player
 * itself can still steer the main timeline.
 */
export function mainTimelineScripting(
  swf: Swf,
  access: MovieAccess,
  added: AddedScripts | undefined,
): MovieScripting {
  const methods: Methods = {
    Play: () => access.player().mainTimeline('play'),
    StopPlay: () => access.player().mainTimeline('stop'),
    Rewind: () => access.player().mainTimeline('rewind'),
    IsPlaying: () => access.player().mainTimeline(),
    TotalFrames: () => swf.frameCount,
  };
  return { added: added ? [added] : [], methods, loaded: () => 'fully' };
}
