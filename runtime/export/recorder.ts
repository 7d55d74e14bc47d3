import type { MixerTap } from '../emulator/sound/mixer-tap.js';
import type { StartOptions } from '../movie/start-movie.js';

export const RECORDER = Symbol.for('afterflash.recorder');

/** Takes a movie's sound in place of the speakers. */
export interface SoundRecorder {
  /** Called after each tick, with the time that the tick covered. */
  mix(seconds: number, silenced: boolean, muted: boolean): void;
  /** A buffer from the mixer. The samples are only valid during the call. */
  receive(interleaved: Float32Array): void;
}

/** What `afterflash export` puts into a page ahead of its scripts. */
export interface Recorder {
  /** Resolves once this movie may start, with the options that it starts with. For other movies it never does. */
  holdMovie(options: StartOptions): Promise<StartOptions>;
  recordSound(tap: MixerTap): SoundRecorder;
}

/** Undefined in every page that is not being exported. */
export function recorder(): Recorder | undefined {
  return (globalThis as { [RECORDER]?: Recorder })[RECORDER];
}
