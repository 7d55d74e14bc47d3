// Each player of Ruffle has connections of its own, which no other can reach:
// https://github.com/ruffle-rs/ruffle/blob/master/core/src/local_connection.rs.
// Checked by "movies talk through LocalConnection".
import type { Swf } from '../../swf/swf.js';
import type { AddedScripts } from './added-scripts.js';
import { LOCAL_CONNECTION_TAG } from './avm1-local-connection.js';
import { COMPILED } from './classes/local-connection.js';
import { replacedClasses } from './replaced-classes.js';

/** What lets a movie's LocalConnection reach other players. */
export function localConnectionScripts(swf: Swf): AddedScripts {
  return swf.avm === 1
    ? { tags: [LOCAL_CONNECTION_TAG] }
    : replacedClasses(COMPILED, 'flash.net', 'LocalConnection');
}
