// Ruffle's ExternalInterface loses dates, has no marshallExceptions, and overflows its stack at a cycle:
// https://github.com/ruffle-rs/ruffle/blob/master/core/src/external.rs. Checked by "values cross both ways".
import { isAbcTag } from '../../swf/abc-strings.js';
import { holdsText, placesOf } from '../../swf/find-bytes.js';
import type { Swf } from '../../swf/swf.js';
import { abcTags, type AddedScripts } from './added-scripts.js';
import { COMPILED } from './classes/external-interface.js';

// With their length byte, as in a constant pool. They are equally long, so one can overwrite the other.
const PLAYER_PACKAGE = '\x0eflash.external';
const OUR_PACKAGE = '\x0eafterflash.ext';

/** Our class, and its package in place of the player's. Undefined for a movie that does not use ExternalInterface. */
export function externalInterfaceClass(swf: Swf): AddedScripts | undefined {
  if (!swf.tags.some((tag) => isAbcTag(tag) && holdsText(tag.body, PLAYER_PACKAGE))) return undefined;
  const encoder = new TextEncoder();
  return {
    tags: abcTags(COMPILED),
    edit(tag) {
      if (!isAbcTag(tag)) return undefined;
      let body: Uint8Array | undefined;
      for (const place of placesOf(encoder.encode(PLAYER_PACKAGE), tag.body)) {
        (body ??= new Uint8Array(tag.body)).set(encoder.encode(OUR_PACKAGE), place);
      }
      return body;
    },
  };
}
