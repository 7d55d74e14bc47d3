import { recorder } from '../../recorder.js';
import { MixerTap, SAMPLE_RATE } from './mixer-tap.js';
import { speakers } from './speakers.js';
import type { RecordsSound } from './sound-recorder.js';

/** How far ahead of the speakers we mix. It grows when a busy page makes us late. */
const FIRST_LEAD_SECONDS = 0.07;
const MAX_LEAD_SECONDS = 0.3;

/** Silence must last this long before the sound counts as ended, to allow for gaps between notes. */
const QUIET_SECONDS = 3;

/** A longer allowance, for the gaps between the tracks of a playlist. */
const PLAYLIST_PAUSE_SECONDS = 30;

/** Even where sound is allowed, a new audio context takes a moment to run. */
const CONTEXT_START_SECONDS = 1;

/** Carries one movie's sound to the speakers, and keeps its mixer in step when nobody can hear it. */
export class MovieSound {
  readonly tap = new MixerTap();
  muted = false;
  /** From 0 to 1. */
  volume = 1;
  #blockedFor = 0;
  readonly #recording = recorder<RecordsSound>()?.recordSound(this.tap);
  /** Seconds that the movie has played, and that have not been mixed yet. */
  #unmixedSeconds = 0;
  #quietFor = Infinity;
  #lead = FIRST_LEAD_SECONDS;
  /** When the last scheduled buffer ends, on the speakers' clock. Undefined while nothing is scheduled. */
  #scheduledUntil: number | undefined;
  #silenced = false;

  get sounding(): boolean {
    return !this.muted && this.#quietFor < QUIET_SECONDS;
  }

  get soundedLately(): boolean {
    return !this.muted && this.#quietFor < PLAYLIST_PAUSE_SECONDS;
  }

  /** The movie has sound that the browser keeps silent until the visitor's first gesture. */
  get blocked(): boolean {
    return this.#blockedFor > CONTEXT_START_SECONDS;
  }

  /** Mixes the sound of the time that has just passed. */
  mix(seconds: number, silenced: boolean): void {
    if (this.#recording) return this.#recording.mix(seconds, silenced, this.muted);
    this.#silenced = silenced || this.muted;
    this.#unmixedSeconds += seconds;
    for (let pulls = 0; pulls < 64 && this.#behind(); pulls++) this.tap.pull();
    this.#unmixedSeconds = Math.min(this.#unmixedSeconds, 0);
  }

  /** Call when the movie pauses, so that the gap in its sound does not increase `#lead`. */
  interrupt(): void {
    this.#scheduledUntil = undefined;
  }

  /** Receives a buffer from the mixer. The samples are only valid during the call. */
  receive(interleaved: Float32Array): void {
    if (this.#recording) return this.#recording.receive(interleaved);
    const seconds = interleaved.length / 2 / SAMPLE_RATE;
    this.#quietFor = isSilent(interleaved) ? this.#quietFor + seconds : 0;
    const wanted = this.sounding && !this.#silenced;
    const output = wanted ? speakers() : undefined;
    this.#blockedFor = wanted && !output ? this.#blockedFor + seconds : 0;
    if (output) {
      this.#schedule(output, interleaved);
      this.#unmixedSeconds = 0;
    } else {
      this.#scheduledUntil = undefined;
      this.#unmixedSeconds -= seconds;
    }
  }

  #behind(): boolean {
    const output = this.#scheduledUntil === undefined || this.#silenced ? undefined : speakers();
    return output ? this.#scheduledUntil! < output.currentTime + this.#lead : this.#unmixedSeconds > 0;
  }

  #schedule(output: AudioContext, interleaved: Float32Array): void {
    const buffer = output.createBuffer(2, interleaved.length / 2, SAMPLE_RATE);
    for (const channel of [0, 1]) {
      const samples = buffer.getChannelData(channel);
      for (let index = 0; index < samples.length; index++)
        samples[index] = interleaved[index * 2 + channel]! * this.volume;
    }
    let start = this.#scheduledUntil;
    if (start === undefined || start < output.currentTime) {
      if (start !== undefined) this.#lead = Math.min(this.#lead * 1.5, MAX_LEAD_SECONDS);
      // Starting between two samples would make the browser interpolate, and click at every seam.
      start = Math.ceil((output.currentTime + 0.01) * SAMPLE_RATE) / SAMPLE_RATE;
    }
    const source = output.createBufferSource();
    source.buffer = buffer;
    source.connect(output.destination);
    source.start(start);
    this.#scheduledUntil = start + buffer.duration;
  }
}

function isSilent(samples: Float32Array): boolean {
  for (let index = 0; index < samples.length; index++) if (samples[index] !== 0) return false;
  return true;
}
