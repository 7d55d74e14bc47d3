// `print(this)` is compiled to a request for `print:` with the target `_level0`. The core takes any request with a
// level as its target for `loadMovieNum`, and empties that level before we hear of it.
// https://github.com/ruffle-rs/ruffle/blob/v0.6.0/core/src/avm1/activation.rs (`action_get_url`, `action_get_url_2`)
// Checked by "print opens the print dialog with the stage, and the movie plays on".
import type { Swf } from '../../../swf/swf.js';
import { AVM1_SCRIPT_TAGS, type Tag, tagsWithSprites } from '../../../swf/tags.js';

const PRINT = 'print(?:asbitmap)?:(?:#b[a-z]+)?';
const NAMES_PRINT = new RegExp(`\0${PRINT}\0`, 'i');

/** With constant arguments, a GetURL action holds both strings. */
const CONSTANT_CALL = new RegExp(`\x83.\0${PRINT}\0(?=_level)`, 'gis');

const GET_URL_2 = '\x9a\x01\0\0';

/**
 * Pop, PushDuplicate, StringAdd and Trace, as long as the GetURL2 that they replace. They trace the URL
 * doubled, which `isPrintTrace` recognises.
 */
const TRACE_URL_TWICE = [0x17, 0x4c, 0x21, 0x26];
const TRACED_TWICE = new RegExp(`^(${PRINT})\\1$`, 'i');

/** The target is pushed between the URL and the request. Even a long path is shorter than this. */
const MAX_TARGET_BYTES = 100;

export function isPrintTrace(text: string): boolean {
  return TRACED_TWICE.test(text);
}

function latin1(bytes: Uint8Array): string {
  let text = '';
  for (const byte of bytes) text += String.fromCharCode(byte);
  return text;
}

/** The ways in which a Push action of this script can begin with a print URL: as a string, or by its constant. */
function pushesOfUrl(script: string): RegExp {
  const values = [`\0${PRINT}\0`];
  const escaped = (byte: number): string => `\\x${byte.toString(16).padStart(2, '0')}`;
  for (let at = script.indexOf('\x88'); at >= 0; at = script.indexOf('\x88', at + 1)) {
    const wordAt = (offset: number): number =>
      script.charCodeAt(at + offset) | (script.charCodeAt(at + offset + 1) << 8);
    const constants = script.slice(at + 5, at + 3 + wordAt(1)).split('\0');
    if (constants.length !== wordAt(3) + 1) continue;
    constants.forEach((constant, index) => {
      if (!NAMES_PRINT.test(`\0${constant}\0`)) return;
      values.push(
        index < 256 ? `\\x08${escaped(index)}` : `\\x09${escaped(index & 255)}${escaped(index >> 8)}`,
      );
    });
  }
  return new RegExp(`\x96.\0(?:${values.join('|')}).{0,${MAX_TARGET_BYTES}}?(?=${GET_URL_2})`, 'gs');
}

function holdsPrint(body: Uint8Array): boolean {
  const COLON = 0x3a;
  for (let at = body.indexOf(COLON, 5); at >= 0; at = body.indexOf(COLON, at + 1)) {
    if (/^(print|itmap)$/.test(latin1(body.subarray(at - 5, at)))) return true;
  }
  return false;
}

/** Nearly every movie has none. */
export function printingScripts({ tags }: Pick<Swf, 'tags'>): Uint8Array[] {
  const prints = ({ code, body }: Tag): boolean => AVM1_SCRIPT_TAGS.includes(code) && holdsPrint(body);
  return [...tagsWithSprites(tags)].filter(prints).map(({ body }) => body);
}

/** Changes a movie in place, so that its `print` calls do not unload it. */
export function redirectPrintCalls(swf: Pick<Swf, 'tags'>): void {
  for (const body of printingScripts(swf)) {
    const script = latin1(body);
    const writeAfter = (pattern: RegExp, bytes: readonly number[]): void => {
      for (const { index, 0: found } of script.matchAll(pattern)) body.set(bytes, index + found.length);
    };
    // Changes `_level0` to `-level0`, a window's name, so that the request reaches `createNavigation`.
    writeAfter(CONSTANT_CALL, ['-'.charCodeAt(0)]);
    writeAfter(pushesOfUrl(script), TRACE_URL_TWICE);
  }
}
