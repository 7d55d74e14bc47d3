// https://github.com/ruffle-rs/ruffle/blob/v0.6.0/web/src/audio.rs
// Checked by test/browser/emulator/sound.spec.ts.
export const SAMPLE_RATE = 44100;

interface QueuedBuffer {
  end: number;
  seconds: number;
  finish(): void;
}

/**
 * Replaces Ruffle's AudioContext, so that we can pull samples from its mixer at our own pace. A real context
 * is suspended until the visitor's first gesture, and timelines that are synced to their sound would stall
 * with it.
 */
export class MixerTap {
  readonly sampleRate = SAMPLE_RATE;
  readonly destination = {};
  currentTime = 0;
  readonly #queue: QueuedBuffer[] = [];

  createBuffer(_channels: number, length: number): { length: number } {
    return { length };
  }

  createBufferSource(): object {
    const source = {
      buffer: { length: 0 },
      onended: undefined as (() => void) | undefined,
      connect: (): object => this.destination,
      start: (when: number): void => {
        const seconds = source.buffer.length / SAMPLE_RATE;
        this.#queue.push({ end: when + seconds, seconds, finish: () => source.onended?.() });
      },
    };
    return source;
  }

  /** Makes the mixer produce its next buffer, as if `progress` of the one before had been played. */
  pull(progress = 0.5): void {
    const oldest = this.#queue.shift();
    if (!oldest) return;
    // Ruffle resizes its buffers when it is asked early or late. Halfway through the next one is on time.
    this.currentTime = oldest.end + oldest.seconds * progress;
    oldest.finish();
  }

  resume(): Promise<void> {
    return Promise.resolve();
  }

  suspend(): Promise<void> {
    return Promise.resolve();
  }

  close(): Promise<void> {
    return Promise.resolve();
  }
}
