// Ruffle's NetStream has no close(), volume, buffering or errors, and stays paused after its end:
// https://github.com/ruffle-rs/ruffle/blob/master/core/src/streams.rs. Ours forwards to stream-control.ts.
import { withClassAtTopLevel } from '../../swf/abc-names.js';
import { isAbcTag } from '../../swf/abc-strings.js';
import { holdsText } from '../../swf/find-bytes.js';
import type { Swf } from '../../swf/swf.js';
import { AVM1_SCRIPT_TAGS, type Tag, TagCode } from '../../swf/tags.js';
import { abcTags, type AddedScripts } from '../scripting/added-scripts.js';
import { loadNetStreams } from './movie-video.js';

/** The first with NetStream, and with the closures that our script needs. */
const FIRST_VERSION = 6;

function namesNetStream(tag: Tag): boolean {
  const mayHoldScript =
    isAbcTag(tag) || tag.code === TagCode.DefineSprite || AVM1_SCRIPT_TAGS.includes(tag.code);
  return mayHoldScript && holdsText(tag.body, 'NetStream');
}

/** Undefined for a movie that does not name NetStream. */
export async function netStreamScripts(swf: Swf): Promise<AddedScripts | undefined> {
  if (swf.version < FIRST_VERSION || !swf.tags.some(namesNetStream)) return undefined;
  if (swf.avm === 1) {
    const [{ NET_STREAM_TAG }] = await Promise.all([import('./avm1-net-stream.js'), loadNetStreams()]);
    return { tags: [NET_STREAM_TAG] };
  }
  const [{ COMPILED }] = await Promise.all([import('./classes/net-stream.js'), loadNetStreams()]);
  return {
    tags: abcTags(COMPILED),
    edit: (tag) =>
      isAbcTag(tag) && namesNetStream(tag) ? withClassAtTopLevel(tag, 'flash.net', 'NetStream') : undefined,
  };
}
