import { createHash } from 'node:crypto';
import { PNG } from 'pngjs';
import type { Area, Size } from '../../runtime/export/protocol.js';

export interface Pixels extends Size {
  /** RGBA, not premultiplied. */
  data: Uint8Array;
}

/** One picture of a movie: pixels from its canvas, or a screenshot. Each becomes the other only when that is needed. */
export class FramePicture implements Pixels {
  #data?: Buffer;
  #id?: string;

  /** `bytes` is a PNG file or RGBA. */
  constructor(
    readonly width: number,
    readonly height: number,
    readonly bytes: Buffer,
    readonly isPng: boolean,
  ) {}

  static ofPng(png: Buffer): FramePicture {
    return new FramePicture(png.readUInt32BE(16), png.readUInt32BE(20), png, true);
  }

  static ofPixels({ width, height, data }: Pixels): FramePicture {
    return new FramePicture(width, height, Buffer.from(data.buffer, data.byteOffset, data.length), false);
  }

  get data(): Buffer {
    return this.isPng ? (this.#data ??= PNG.sync.read(this.bytes).data) : this.bytes;
  }

  /** Equal for equal pictures that were taken in the same way. */
  get id(): string {
    return (this.#id ??= createHash('sha1').update(this.bytes).digest('base64'));
  }

  toPng(): Buffer {
    if (this.isPng) return this.bytes;
    const { width, height, data } = this;
    return PNG.sync.write({ width, height, data } as PNG, { deflateLevel: 1, filterType: 1 });
  }

  /** A copy in which `area` holds `rgba`. */
  patched({ left, top, width, height }: Area, rgba: Buffer): FramePicture {
    const data = Buffer.from(this.data);
    for (let row = 0; row < height; row++)
      rgba.copy(data, ((top + row) * this.width + left) * 4, row * width * 4, (row + 1) * width * 4);
    return new FramePicture(this.width, this.height, data, false);
  }
}
