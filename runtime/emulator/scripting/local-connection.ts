// Each player of Ruffle has connections of its own, which no other can reach:
// https://github.com/ruffle-rs/ruffle/blob/master/core/src/local_connection.rs.
// Checked by "movies talk through LocalConnection".
import { isAbcTag } from '../../swf/abc-strings.js';
import { withClassAtTopLevel } from '../../swf/abc-names.js';
import { holdsText } from '../../swf/find-bytes.js';
import type { Swf } from '../../swf/swf.js';
import { abcTags, type AddedScripts } from './added-scripts.js';
import { LOCAL_CONNECTION_TAG } from './avm1-local-connection.js';
import { COMPILED } from './classes/local-connection.js';

/** What lets a movie's LocalConnection reach other players. */
export function localConnectionScripts(swf: Swf): AddedScripts {
  if (swf.avm === 1) return { tags: [LOCAL_CONNECTION_TAG] };
  return {
    tags: abcTags(COMPILED),
    edit: (tag) =>
      isAbcTag(tag) && holdsText(tag.body, 'LocalConnection')
        ? withClassAtTopLevel(tag, 'flash.net', 'LocalConnection')
        : undefined,
  };
}
