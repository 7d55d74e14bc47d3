import { Unzlib } from 'fflate';
import { concatenate } from '../bytes.js';
import { failure, messageOf } from '../diagnostics.js';
import { MOVIE_SIZE_LIMIT } from './limits.js';
import type { Unpacked } from './unpacked.js';

export const HEADER_LENGTH = 8;

const PLAUSIBLE_RATIO = 20;
const PLAUSIBLE_BYTES = 8 * 1024 * 1024;

/** Deflate expands at most a thousandfold, so one step overshoots the wanted length by 16 MB at worst. */
const INFLATE_STEP = 16 * 1024;
const FINER_STEPS = [128, 1];

/** Longer than any stored block. This much input without output is trailing junk, which fflate buffers. */
const MAX_IDLE_BYTES = 8 * INFLATE_STEP;

/** fflate loses the output of the step that meets damage. So it starts again, and takes that step in smaller ones. */
function inflateUpToDamage(compressed: Uint8Array, length: number, failedAt: number[] = []): Unpacked {
  const parts: Uint8Array[] = [];
  let total = 0;
  let offset = 0;
  let lastOutputAt = 0;
  const stream = new Unzlib((part) => {
    if (part.length > 0) lastOutputAt = offset;
    parts.push(part);
    total += part.length;
  });
  try {
    // The stream is never marked final: a cut-off movie gives what it has, as it did in the player.
    while (offset < compressed.length && total < length && offset - lastOutputAt <= MAX_IDLE_BYTES) {
      const step = FINER_STEPS[failedAt.filter((start) => offset >= start).length - 1] ?? INFLATE_STEP;
      stream.push(compressed.subarray(offset, offset + step));
      offset += step;
    }
  } catch (error) {
    if (failedAt.length < FINER_STEPS.length)
      return inflateUpToDamage(compressed, length, [...failedAt, offset]);
    return { bytes: concatenate(parts), damage: error as Error };
  }
  return { bytes: concatenate(parts) };
}

/** Throws at damage. */
export function inflate(compressed: Uint8Array, length: number): Uint8Array {
  const { bytes, damage } = inflateUpToDamage(compressed, length);
  if (damage) throw damage;
  return bytes;
}

/**
 * What follows the eight-byte header, decompressed as far as it is whole. `length` is the length that the header
 * declares for it, which may be far too large.
 */
export async function decompressBody(
  bytes: Uint8Array,
  signature: string,
  length: number,
): Promise<Uint8Array> {
  const data = bytes.subarray(HEADER_LENGTH);
  if (signature === 'FWS') return data;
  const unpack = signature === 'CWS' ? inflateUpToDamage : (await import('./lzma.js')).unpackLzma;
  // A header that declares too much is believed as soon as the data expands as no real movie does.
  const plausible = Math.min(Math.max(data.length * PLAUSIBLE_RATIO, PLAUSIBLE_BYTES), MOVIE_SIZE_LIMIT);
  const limit = length > MOVIE_SIZE_LIMIT ? plausible : MOVIE_SIZE_LIMIT;
  const { bytes: unpacked, damage } = unpack(data, Math.min(length, limit + 1));
  const body = unpacked.subarray(0, length);
  if (body.length > limit) {
    throw failure('too-large', `The movie holds more than the limit of ${MOVIE_SIZE_LIMIT} bytes.`);
  }
  if (damage && body.length === 0) {
    throw failure('broken-movie', `The movie's compressed data is damaged (${messageOf(damage)}).`);
  }
  return body;
}
