import { HEADER_LENGTH } from './decompress.js';
import type { Swf } from './swf.js';
import { AVM1_SCRIPT_TAGS, TagCode } from './tags.js';

const SHOWS_OR_RUNS: readonly number[] = [...AVM1_SCRIPT_TAGS, TagCode.DoAbc, TagCode.DoAbcPlain];

/** Why a movie has no first frame, or undefined if it has one. */
export function firstFrameFault({
  tags,
  body,
  declaredLength,
  truncated,
}: Swf): 'cut off' | 'damaged' | undefined {
  if (tags.some(({ code }) => code === TagCode.ShowFrame)) return undefined;
  if (truncated && HEADER_LENGTH + body.length < declaredLength) return 'cut off';
  // Zeros, as a failed disk or download leaves them, read as the End tag.
  const last = tags.at(-1);
  const endsEarly = last?.code === TagCode.End && body.byteOffset + body.length - last.body.byteOffset > 64;
  // A whole file that only lacks ShowFrame, or whose last tag declares too great a length, still runs its tags.
  return endsEarly || !tags.some(({ code }) => SHOWS_OR_RUNS.includes(code)) ? 'damaged' : undefined;
}
