import type { MixerTap } from './mixer-tap.js';

/** Takes a movie's sound in place of the speakers. */
export interface SoundRecorder {
  /** Called after each tick, with the time that the tick covered. */
  mix(seconds: number, silenced: boolean, muted: boolean): void;
  /** A buffer from the mixer. The samples are only valid during the call. */
  receive(interleaved: Float32Array): void;
}

/** What the emulator asks of the page's `recorder()`. */
export interface RecordsSound {
  recordSound(tap: MixerTap): SoundRecorder;
}
