import { closeSync, ftruncateSync, mkdtempSync, openSync, readSync, rmSync, writeSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { deflateRawSync, inflateRawSync } from 'node:zlib';
import { type Size, SOUND_RATE, type SoundPiece } from '../../runtime/export/protocol.js';
import { FramePicture } from './frame-picture.js';

const SAMPLE_BYTES = 2 * Float32Array.BYTES_PER_ELEMENT;
/** Compressing pixels costs as much as drawing them, so it begins only once they take this much of the disk. */
const MAX_PLAIN_BYTES = 256e6;

/** Where a picture is in the file of pictures. */
interface Span {
  start: number;
  length: number;
  form: 'png' | 'pixels' | 'deflated';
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
  readonly #spans: Span[] = [];
  readonly #spansById = new Map<string, Span>();
  #storedBytes = 0;
  readonly #removeFolder = (): void => rmSync(this.#folder, { recursive: true, force: true });

  constructor(
    readonly frameRate: number,
    readonly isTransparent = false,
  ) {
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

  /** Whether its picture ever changes. */
  get moves(): boolean {
    return this.#spansById.size > 1;
  }

  /** Whether every frame is a screenshot. */
  get isAllPng(): boolean {
    return this.#spans.every(({ form }) => form === 'png');
  }

  addFrame(picture: FramePicture): void {
    this.size ??= { width: picture.width, height: picture.height };
    if (!this.#spansById.has(picture.id)) {
      const start = this.#storedBytes;
      const form = picture.isPng ? 'png' : start < MAX_PLAIN_BYTES ? 'pixels' : 'deflated';
      const bytes = form === 'deflated' ? deflateRawSync(picture.bytes, { level: 1 }) : picture.bytes;
      writeWhole(this.#pictureFile, bytes, start);
      this.#storedBytes += bytes.length;
      this.#spansById.set(picture.id, { start, length: bytes.length, form });
    }
    this.#spans.push(this.#spansById.get(picture.id)!);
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

  pictureOf(frame: number): FramePicture {
    const { start, length, form } = this.#spans[frame]!;
    const stored = Buffer.alloc(length);
    readSync(this.#pictureFile, stored, 0, length, start);
    const bytes = form === 'deflated' ? inflateRawSync(stored) : stored;
    return new FramePicture(this.size.width, this.size.height, bytes, form === 'png');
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
