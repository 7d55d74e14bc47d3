import { type Swf } from '../../swf/swf.js';
import { TagCode } from '../../swf/tags.js';
import { spliceMovie } from '../splice-movie.js';
import { FOR_ANY_COUNT, FOR_WRITTEN_CALLS } from './stand-in/compiled.js';

/** A string as a constant pool holds it. Ours are short enough for one byte of length. */
function poolEntry(text: string): Uint8Array {
  return new Uint8Array([text.length, ...new TextEncoder().encode(text)]);
}

// Equally long, so that one can overwrite the other.
const PLAYER_PACKAGE = poolEntry('flash.external');
const OUR_PACKAGE = poolEntry('afterflash.ext');

/** Only through `apply` does a movie pass more arguments than a person would write out. */
const APPLY = poolEntry('apply');

function placesOf(entry: Uint8Array, bytes: Uint8Array): number[] {
  const places = [];
  for (let at = bytes.indexOf(entry[0]!); at >= 0; at = bytes.indexOf(entry[0]!, at + 1)) {
    if (bytes[at + 1] === entry[1] && entry.every((byte, index) => bytes[at + index] === byte))
      places.push(at);
  }
  return places;
}

/**
 * Ruffle's ExternalInterface loses dates and has no marshallExceptions. This renames the class's package in the movie,
 * and adds a class of that name which has both. Undefined for a movie that does not use ExternalInterface.
 */
export function withStandIn(swf: Swf, loop: boolean): Uint8Array<ArrayBuffer> | undefined {
  const renamed = new Map<unknown, Uint8Array>();
  const scripts = swf.tags.filter(({ code }) => code === TagCode.DoAbc || code === TagCode.DoAbcPlain);
  for (const tag of scripts) {
    for (const place of placesOf(PLAYER_PACKAGE, tag.body)) {
      const body = renamed.get(tag) ?? new Uint8Array(tag.body);
      body.set(OUR_PACKAGE, place);
      renamed.set(tag, body);
    }
  }
  if (renamed.size === 0) return undefined;
  const applies = scripts.some(({ body }) => placesOf(APPLY, body).length > 0);
  const standIn = new Uint8Array(
    [...atob(applies ? FOR_ANY_COUNT : FOR_WRITTEN_CALLS)].map((character) => character.charCodeAt(0)),
  );
  return spliceMovie(swf, {
    loop,
    prologue: [{ code: TagCode.DoAbc, body: standIn }],
    replace: (tag) => (renamed.has(tag) ? { code: tag.code, body: renamed.get(tag)! } : undefined),
  });
}
