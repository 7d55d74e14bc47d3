import { closeSync, ftruncateSync, mkdtempSync, openSync, readSync, rmSync, writeSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { type Size, SOUND_RATE, type SoundPiece } from '../../runtime/export/protocol.js';

const SAMPLE_BYTES = 2 * Float32Array.BYTES_PER_ELEMENT;

export function sizeOfPng(png: Buffer): Size {
  return { width: png.readUInt32BE(16), height: png.readUInt32BE(20) };
}

/** Frames and sound between playing and encoding. They wait on disk, so memory does not grow with their length. */
export class Recording {
  readonly soundPath: string;
  size!: Size;
  /** Seconds from the first frame to the end of the last sound. */
  soundUntil = 0;
  #soundFrom = Infinity;
  readonly #folder = mkdtempSync(join(tmpdir(), 'afterflash-export-'));
  readonly #pictureFile: number;
  readonly #soundFile: number;
  /** Frames that show the same picture share a span. */
  readonly #spans: { start: number; length: number }[] = [];
  #lastPng?: Buffer;
  readonly #removeFolder = (): void => rmSync(this.#folder, { recursive: true, force: true });

  constructor(readonly frameRate: number) {
    process.on('exit', this.#removeFolder);
    this.soundPath = join(this.#folder, 'sound');
    this.#soundFile = openSync(this.soundPath, 'w+');
    this.#pictureFile = openSync(join(this.#folder, 'pictures'), 'w+');
  }

  get frameCount(): number {
    return this.#spans.length;
  }

  get seconds(): number {
    return this.frameCount / this.frameRate;
  }

  get hasSound(): boolean {
    return this.#soundFrom < this.seconds;
  }

  addFrame(png: Buffer): void {
    const last = this.#spans.at(-1);
    if (last && png === this.#lastPng) return void this.#spans.push(last);
    const start = last ? last.start + last.length : 0;
    writeWhole(this.#pictureFile, png, start);
    this.#spans.push({ start, length: png.length });
    this.#lastPng = png;
    this.size ??= sizeOfPng(png);
  }

  /** Mixes a piece into what is there. */
  addSound({ start, base64 }: SoundPiece): void {
    const added = new Float32Array(new Uint8Array(Buffer.from(base64, 'base64')).buffer);
    const mixed = this.#readSound(start, added.length / 2);
    for (let index = 0; index < added.length; index++) mixed[index]! += added[index]!;
    writeWhole(this.#soundFile, new Uint8Array(mixed.buffer), start * SAMPLE_BYTES);
    this.#soundFrom = Math.min(this.#soundFrom, start / SOUND_RATE);
    this.soundUntil = Math.max(this.soundUntil, (start + added.length / 2) / SOUND_RATE);
  }

  /** Drops the frames after these, and makes the sound exactly as long. */
  endAt(frameCount: number): void {
    this.#spans.splice(frameCount);
    ftruncateSync(this.#soundFile, this.#positionOf(this.frameCount) * SAMPLE_BYTES);
  }

  isRepeat(frame: number): boolean {
    return this.#spans[frame] === this.#spans[frame - 1];
  }

  pngOf(frame: number): Buffer {
    const { start, length } = this.#spans[frame]!;
    const png = Buffer.alloc(length);
    readSync(this.#pictureFile, png, 0, length, start);
    return png;
  }

  soundOf(frame: number): Float32Array {
    const start = this.#positionOf(frame);
    return this.#readSound(start, this.#positionOf(frame + 1) - start);
  }

  remove(): void {
    closeSync(this.#pictureFile);
    closeSync(this.#soundFile);
    process.off('exit', this.#removeFolder);
    this.#removeFolder();
  }

  #positionOf(frame: number): number {
    return Math.round((frame * SOUND_RATE) / this.frameRate);
  }

  #readSound(start: number, length: number): Float32Array {
    const samples = new Float32Array(length * 2);
    readSync(this.#soundFile, samples, 0, samples.byteLength, start * SAMPLE_BYTES);
    return samples;
  }
}

/** On a nearly full disk, a write may be partial without an error, so loop until all is written. */
export function writeWhole(file: number, bytes: Uint8Array, position: number): void {
  for (let done = 0; done < bytes.length;)
    done += writeSync(file, bytes, done, bytes.length - done, position + done);
}
