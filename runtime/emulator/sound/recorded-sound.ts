import type { SoundRecorder } from './sound-recorder.js';
import { type MixerTap, SAMPLE_RATE } from './mixer-tap.js';

/**
 * A sound can only begin where a buffer does. Ruffle halves its buffers of 2048 samples, once, when they have been
 * asked for early for ten seconds. https://github.com/ruffle-rs/ruffle/blob/v0.6.0/web/src/audio.rs
 * The test "sound keeps to the picture for a minute" fails with the longer ones.
 */
const SHORTEST_BUFFER = 1024;
const EARLY_PULLS = 230;

/** Where recorded sound goes. Positions are in samples. */
export interface SoundSink {
  readonly now: number;
  add(start: number, interleaved: Float32Array): void;
}

/** Records a movie's sound so that each sound begins within half a buffer, 12 ms, of its frame. */
export class RecordedSound implements SoundRecorder {
  readonly #tap: MixerTap;
  readonly #sink: SoundSink;
  #hasBuffers = false;
  #hasTicked = false;
  /** Where the next buffer belongs. */
  #position = -Infinity;
  /** Samples that the movie has skipped, and the mixer has not. */
  #skipped = 0;
  #onBuffer?: (interleaved: Float32Array) => void;

  constructor(tap: MixerTap, sink: SoundSink) {
    this.#tap = tap;
    this.#sink = sink;
  }

  receive(interleaved: Float32Array): void {
    this.#onBuffer?.(interleaved);
    if (this.#hasBuffers) return;
    this.#hasBuffers = true;
    // Make Ruffle halve its buffers before the movie loads. Deferred, because the mixer is mid-call.
    queueMicrotask(() => {
      for (let pulls = 0; pulls < EARLY_PULLS; pulls++) this.#tap.pull(0);
    });
  }

  mix(seconds: number, silenced: boolean, muted: boolean): void {
    const samples = seconds * SAMPLE_RATE;
    // `MovieRun.start` always silences the first frame, but its sound is not to be skipped.
    const isSkip = silenced && this.#hasTicked;
    this.#hasTicked = true;
    if (isSkip) {
      this.#skipped += samples;
      this.#pullWhile(
        () => this.#skipped > SHORTEST_BUFFER / 2,
        (buffer) => (this.#skipped -= buffer.length / 2),
      );
      return;
    }
    const { now } = this.#sink;
    // A movie that has been paused goes on from here. One that was only ticked late leaves no gap.
    if (this.#position < now - samples - SHORTEST_BUFFER) this.#position = now;
    // The next tick will most likely be as long as this one, and its sounds must begin in its own buffer.
    this.#pullWhile(
      () => this.#position < now + samples - SHORTEST_BUFFER / 2,
      (buffer) => {
        if (!muted) this.#sink.add(this.#position, buffer);
        this.#position += buffer.length / 2;
      },
    );
  }

  #pullWhile(isBehind: () => boolean, use: (interleaved: Float32Array) => void): void {
    let answered = true;
    this.#onBuffer = (interleaved) => {
      answered = true;
      use(interleaved);
    };
    while (answered && isBehind()) {
      answered = false;
      this.#tap.pull();
    }
    this.#onBuffer = undefined;
  }
}
