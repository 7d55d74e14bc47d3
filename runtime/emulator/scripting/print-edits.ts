import { placesOf } from '../../swf/find-bytes.js';
import type { Swf } from '../../swf/swf.js';
import type { Tag } from '../../swf/tags.js';
import { printChanges } from './print-actions.js';
import type { AddedScripts } from './added-scripts.js';

function edit(tag: Tag): Uint8Array | undefined {
  let body: Uint8Array | undefined;
  for (const { before, after } of printChanges({ tags: [tag] })) {
    for (const place of placesOf(before, tag.body)) (body ??= new Uint8Array(tag.body)).set(after, place);
  }
  return body;
}

/** Undefined for a movie that does not print. */
export function printEdits(swf: Swf): Promise<AddedScripts | undefined> {
  return Promise.resolve(swf.avm === 1 && printChanges(swf).length > 0 ? { tags: [], edit } : undefined);
}
