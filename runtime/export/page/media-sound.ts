import { concatenate } from '../../bytes.js';
import { SOUND_RATE } from '../protocol.js';
import { realFetch } from './loads.js';
import type { PendingWork } from './pending-work.js';
import { nextEvent } from './real-time.js';
import { wrapMethod } from './wrap.js';

/** Decodes the sound of what media elements play, whether it is a file or is fed to them. */
export class MediaSound {
  readonly #sources = new Map<string, WeakRef<MediaSource>>();
  readonly #fed = new WeakMap<MediaSource, Uint8Array[]>();
  readonly #pieces = new WeakMap<SourceBuffer, Uint8Array[]>();

  install(work: PendingWork): void {
    wrapMethod(URL, 'createObjectURL', (create, _, [object]) => {
      const url = create() as string;
      if (object instanceof MediaSource) this.#sources.set(url, new WeakRef(object));
      return url;
    });
    wrapMethod(MediaSource.prototype, 'addSourceBuffer', (add, source, [type]) => {
      const buffer = add() as SourceBuffer;
      if (/^audio\/|mp4a|mp3|opus/.test(String(type))) {
        this.#fed.set(source, []);
        this.#pieces.set(buffer, this.#fed.get(source)!);
      }
      return buffer;
    });
    wrapMethod(SourceBuffer.prototype, 'appendBuffer', (append, buffer, [data]) => {
      append();
      const bytes = ArrayBuffer.isView(data)
        ? new Uint8Array(data.buffer, data.byteOffset, data.byteLength)
        : new Uint8Array(data as ArrayBuffer);
      this.#pieces.get(buffer)?.push(bytes.slice());
      void work.track(nextEvent(buffer, 'updateend'));
    });
  }

  /** Resolves with undefined for a video that has no sound. */
  async decode(media: HTMLMediaElement): Promise<AudioBuffer | undefined> {
    const { webkitAudioDecodedByteCount: soundBytes } = media as { webkitAudioDecodedByteCount?: number };
    const source = this.#sources.get(media.currentSrc)?.deref();
    const file = source
      ? concatenate(this.#fed.get(source) ?? []).buffer
      : await (await realFetch(media.currentSrc)).arrayBuffer();
    try {
      return await new OfflineAudioContext(2, 1, SOUND_RATE).decodeAudioData(file);
    } catch (error) {
      if (media instanceof HTMLVideoElement && !soundBytes) return undefined;
      throw error;
    }
  }
}

/** `length` interleaved samples of a sound from `start` on, at a volume that moves from `from` to `to`. */
export function excerpt(
  sound: AudioBuffer,
  start: number,
  length: number,
  [from, to]: [number, number],
): Float32Array {
  const samples = new Float32Array(length * 2);
  for (const side of [0, 1]) {
    const channel = sound.getChannelData(Math.min(side, sound.numberOfChannels - 1));
    for (let index = 0; index < length; index++)
      samples[index * 2 + side] = (channel[start + index] ?? 0) * (from + ((to - from) * index) / length);
  }
  return samples;
}
