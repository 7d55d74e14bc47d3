import { type Failure, failure } from '../../../diagnostics.js';

/** The file is damaged, or is no video. */
export const unplayable = (cause: string): Failure =>
  failure('video-unplayable', `${cause} Restore it from a backup.`);

/** The file is whole, but the emulator cannot play it. A video element may. */
export const unsupported = (message: string): Failure => failure('video-unsupported', message);

export const cutOffFailure = (): Failure => unplayable('The file is cut off, and plays as far as it goes.');
