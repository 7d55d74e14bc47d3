import type { Swf } from './swf.js';
import { readTags, type Tag, TagCode } from './tags.js';

/** Shapes, bitmaps, fonts, static text, sound, video, labels, names and metadata. */
const PASSIVE_TAGS = new Set([
  0, 1, 2, 4, 5, 6, 8, 9, 10, 11, 13, 14, 15, 18, 19, 20, 21, 22, 24, 28, 32, 33, 35, 36, 43, 45, 46, 48, 56,
  60, 61, 62, 69, 73, 74, 75, 77, 78, 83, 84, 86, 88, 90, 91,
]);

const HAS_CLIP_ACTIONS = 0x80;
const SPRITE_HEADER_LENGTH = 4;

function isPassive({ code, body }: Tag): boolean {
  const places = code === TagCode.PlaceObject2 || code === TagCode.PlaceObject3;
  return places ? !(body[0]! & HAS_CLIP_ACTIONS) : PASSIVE_TAGS.has(code);
}

/** False only for a whole movie that is nothing but pictures and sound. A button or a text field may hold a link. */
export function mayRunScripts({ tags, truncated }: Swf): boolean {
  const isPassiveSprite = ({ code, body }: Tag): boolean =>
    code === TagCode.DefineSprite && readTags(body.subarray(SPRITE_HEADER_LENGTH)).tags.every(isPassive);
  return truncated || !tags.every((tag) => isPassive(tag) || isPassiveSprite(tag));
}
