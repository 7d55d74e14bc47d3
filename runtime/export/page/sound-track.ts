import { toBase64 } from '../base64.js';
import { SOUND_RATE, type SoundPiece } from '../protocol.js';
import type { SteppedClock } from './clock.js';

/** Gathers the sound that the page makes. Positions are in samples on the page's clock. */
export class SoundTrack {
  readonly #clock: SteppedClock;
  isWanted = true;
  #pieces: { start: number; samples: Float32Array }[] = [];

  constructor(clock: SteppedClock) {
    this.#clock = clock;
  }

  get now(): number {
    return Math.round((this.#clock.time * SOUND_RATE) / 1000);
  }

  add(start: number, interleaved: Float32Array): void {
    if (this.isWanted && interleaved.some((sample) => sample !== 0))
      this.#pieces.push({ start, samples: interleaved.slice() });
  }

  /** What has been added since the last call, from the position `origin` on. */
  take(origin: number): SoundPiece[] {
    return this.#pieces.splice(0).flatMap(({ start, samples }) => {
      const kept = samples.subarray(Math.max(origin - start, 0) * 2);
      return kept.length > 0 ? [{ start: Math.max(start - origin, 0), base64: toBase64(kept) }] : [];
    });
  }
}
