import { locateVideo } from '../../../archive/locate.js';
import { concatenate } from '../../../bytes.js';
import { codeOf, failure } from '../../../diagnostics.js';
import { download } from '../../../network/download.js';
import { lifetimeWithin } from '../lifetime.js';
import { FlvReader, type FlvTag, isFlv, isKeyframe, TagKind } from '../../../flv/flv.js';

/** An FLV is kept in memory while it plays. */
const FLV_SIZE_LIMIT = 256 * 1024 * 1024;
/** Any sound has begun within this many tags. */
const OPENING_TAGS = 30;

export interface FlvListener {
  onTags(tags: FlvTag[]): void;
  /** With the reason, if it ended early. */
  onEnd(error?: unknown): void;
}

/** An FLV that is still arriving. */
export interface FlvFile {
  /** Enough tags to tell its codecs. */
  opening: FlvTag[];
  /** Gives all tags, from the first. */
  listen(listener: FlvListener): void;
  cancel(): void;
}

export interface VideoFile {
  url: string;
  /** Undefined for any other format, which is left to the browser. */
  flv?: FlvFile;
}

/** Reads as much of a video as it takes to tell what it is. An FLV goes on arriving until the signal aborts. */
export async function openVideo(written: string, signal: AbortSignal): Promise<VideoFile> {
  const url = await locateVideo(written);
  const life = lifetimeWithin(signal);
  const reader = new FlvReader();
  const tags: FlvTag[] = [];
  let start: Uint8Array = new Uint8Array();
  let listener: FlvListener | undefined;
  let end: { error?: unknown } | undefined;
  let onKnown!: () => void;

  function onChunk(chunk: Uint8Array): void {
    if (start.length < 3) start = concatenate([start, chunk.subarray(0, 3)]);
    if (start.length >= 3 && !isFlv(start)) return onKnown();
    const arrived = reader.read(chunk);
    if (listener) return listener.onTags(arrived);
    for (const tag of arrived) tags.push(tag);
    if (
      tags.some(isKeyframe) &&
      (tags.length >= OPENING_TAGS || tags.some(({ kind }) => kind === TagKind.audio))
    )
      onKnown();
  }

  function onEnd(error?: unknown): void {
    end = { error };
    if (!life.signal.aborted) listener?.onEnd(error);
    onKnown();
  }

  await new Promise<void>((resolve) => {
    onKnown = resolve;
    download(url, { signal: life.signal, limit: FLV_SIZE_LIMIT, onChunk }).then(
      () => onEnd(isFlv(start) && reader.cutOff ? failure('broken-file', 'It is cut off.', url) : undefined),
      onEnd,
    );
  });
  signal.throwIfAborted();

  if (!isFlv(start)) {
    life.abort();
    // A host without CORS hides the bytes from us, but not from a video element.
    const hidden = new URL(url).origin !== location.origin && codeOf(end?.error) === 'download-failed';
    if (end?.error && !hidden) throw end.error as Error;
    return { url };
  }
  if (!tags.some(isKeyframe))
    throw (end?.error as Error | undefined) ?? failure('broken-file', 'It holds no picture.', url);
  const listen = (added: FlvListener): void => {
    listener = added;
    added.onTags(tags.splice(0));
    if (end) added.onEnd(end.error);
  };
  return {
    url,
    flv: {
      opening: tags.slice(0, Math.max(OPENING_TAGS, tags.findIndex(isKeyframe) + 1)),
      listen,
      cancel: () => life.abort(),
    },
  };
}
