// What a movie's tags say about whether it has anything to show.
import { clickTagsIn } from '../../runtime/swf/click-tags.js';
import { firstFrameFault } from '../../runtime/swf/first-frame.js';
import type { Swf } from '../../runtime/swf/swf.js';
import { type Tag, TagCode } from '../../runtime/swf/tags.js';
import { isStaticText } from '../../runtime/swf/texts.js';

// Tag codes of the SWF File Format Specification, version 19.
const BITMAP_AND_VIDEO_TAGS = [6, 20, 21, 35, 36, 61, 90];
const SHAPE_AND_TEXT_TAGS = [2, 11, 22, 32, 33, 46, 83, 84];
const PLACE_TAGS = [4, TagCode.PlaceObject2, TagCode.PlaceObject3];
const EXPORT_ASSETS = 56;

/** The buttons and spinners of ready-made galleries and players take less, and a site's own artwork more. */
const MAX_CONTROLS_BYTES = 40_000;
/** "Loading" and a maker's name. An ad may be little but its words. */
const MAX_PLAYER_TEXTS = 3;
const MAX_PLAYER_FRAMES = 30;
/** A movie with less code is artwork with a few actions. */
const MIN_PLAYER_STRINGS = 40;
/** Preloaders take a few frames, and loop there until the rest has come. */
const MAX_PRELOADER_FRAMES = 3;
const LOAD_PROGRESS = ['getBytesLoaded', '_framesloaded', 'bytesLoaded', 'framesLoaded'];
/** A whole movie ends in three. */
const MIN_ZEROS = 16;

/** How much of a movie is lost: all that could be seen, all but its preloader, or its end. */
export type Loss = 'all' | 'all-but-preloader' | 'end';

function count(tags: readonly Tag[], codes: readonly number[]): number {
  return tags.filter(({ code }) => codes.includes(code)).length;
}

/** A download that stopped leaves the rest of its file as zeros, and two zeros are the tag that ends a movie. */
function endsInZeros({ body }: Swf): boolean {
  return body.subarray(-MIN_ZEROS).every((byte) => byte === 0);
}

/** `strings` are those of its code. */
export function lossOf(swf: Swf, strings: ReadonlySet<string>): Loss | undefined {
  if (firstFrameFault(swf)) return 'all';
  const frames = count(swf.tags, [TagCode.ShowFrame]);
  const isCut = swf.truncated || (frames < swf.frameCount && endsInZeros(swf));
  if (!isCut) return undefined;
  const isWaiting = frames < swf.frameCount && LOAD_PROGRESS.some((name) => strings.has(name));
  return isWaiting && (frames <= MAX_PRELOADER_FRAMES || isEmptyPlayer(swf, strings))
    ? 'all-but-preloader'
    : 'end';
}

/** Whether it has only controls of its own, as a gallery or a loader has. A Flex program draws itself by code. */
export function isEmptyPlayer({ tags, frameCount }: Swf, strings: ReadonlySet<string>): boolean {
  let artwork = 0;
  for (const { code, body } of tags)
    if (BITMAP_AND_VIDEO_TAGS.includes(code) || SHAPE_AND_TEXT_TAGS.includes(code)) artwork += body.length;
  if (artwork > MAX_CONTROLS_BYTES || frameCount > MAX_PLAYER_FRAMES || strings.has('mx.containers'))
    return false;
  if (tags.filter(isStaticText).length > MAX_PLAYER_TEXTS || clickTagsIn(strings).length > 0) return false;
  return artwork === 0 || strings.size >= MIN_PLAYER_STRINGS;
}

/** Whether it offers symbols to other movies, and neither places nor runs anything itself. */
export function isLibrary({ tags, avm }: Swf): boolean {
  // An ActionScript 3 movie's own class may draw everything.
  if (avm === 2 || count(tags, [EXPORT_ASSETS]) === 0) return false;
  return count(tags, [...PLACE_TAGS, TagCode.DoAction, TagCode.DoInitAction]) === 0;
}
