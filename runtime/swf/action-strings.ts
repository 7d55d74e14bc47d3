import { AVM1_SCRIPT_TAGS, type Tag, tagsWithSprites } from './tags.js';

const GET_URL = 0x83;
const CONSTANT_POOL = 0x88;
const PUSH = 0x96;

/** The length of a pushed value by its type. Type 0 is a string. */
const PUSHED_LENGTHS = [0, 4, 0, 0, 1, 1, 8, 4, 1, 2];

/** Limits how often bytes are read again after a false match, which keeps the search linear. */
const PASSES = 8;

/** The strings in an action's data, or undefined unless they fill it exactly. */
function stringsOfAction(code: number, data: Uint8Array): Uint8Array[] | undefined {
  const strings: Uint8Array[] = [];
  let position = code === CONSTANT_POOL ? 2 : 0;
  while (position < data.length) {
    const type = code === PUSH ? data[position++]! : 0;
    if (type > 0) {
      position += PUSHED_LENGTHS[type] ?? Infinity;
      continue;
    }
    const end = data.indexOf(0, position);
    if (end < 0) return undefined;
    strings.push(data.subarray(position, end));
    position = end + 1;
  }
  const expected = code === PUSH ? strings.length : code === GET_URL ? 2 : data[0]! | (data[1]! << 8);
  return position === data.length && strings.length === expected ? strings : undefined;
}

/**
 * Every name and literal in a movie's ActionScript 1 and 2. It searches for well-formed actions instead of
 * following the code, so it also sees those in buttons, clip events and obfuscated scripts.
 */
export function actionStrings(swf: { version: number; tags: readonly Tag[] }): Set<string> {
  const decoder = new TextDecoder(swf.version < 6 ? 'windows-1252' : 'utf-8');
  const strings = new Set<string>();
  for (const { code: tagCode, body } of tagsWithSprites(swf.tags)) {
    if (!AVM1_SCRIPT_TAGS.includes(tagCode)) continue;
    let budget = body.length * PASSES;
    for (let position = 0; position + 3 < body.length && budget > 0; position++) {
      const code = body[position]!;
      if (code !== GET_URL && code !== CONSTANT_POOL && code !== PUSH) continue;
      const end = position + 3 + (body[position + 1]! | (body[position + 2]! << 8));
      if (end > body.length) continue;
      budget -= end - position;
      const found = stringsOfAction(code, body.subarray(position + 3, end));
      if (!found) continue;
      for (const bytes of found) strings.add(decoder.decode(bytes));
      position = end - 1;
    }
  }
  return strings;
}
