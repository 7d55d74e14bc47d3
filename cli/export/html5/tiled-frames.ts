import { createHash } from 'node:crypto';
import { TILE } from '../../../runtime/light/sheet-format.js';
import type { Pixels } from '../frame-picture.js';
import { type Tile, TILE_BYTES } from './choose-tiles.js';

/** A movie's frames, cut into tiles. A tile that occurs many times is kept once. */
export class TiledFrames {
  /** Each frame's tiles, row by row. */
  readonly frames: Tile[][] = [];
  readonly #byDigest = new Map<string, Tile>();
  #last?: Pixels;

  add(picture: Pixels): void {
    const before = this.frames.at(-1);
    if (before && picture === this.#last) return void this.frames.push(before);
    const { width, height, data } = (this.#last = picture);
    const tiles: Tile[] = [];
    const scratch = Buffer.alloc(TILE_BYTES);
    for (let top = 0; top < height; top += TILE) {
      for (let left = 0; left < width; left += TILE) {
        // Beyond the picture's edge its last pixels repeat, which costs a JPEG least.
        for (let y = top, to = 0; y < top + TILE; y++)
          for (let x = left; x < left + TILE; x++) {
            const at = (Math.min(y, height - 1) * width + Math.min(x, width - 1)) * 4;
            for (let channel = 0; channel < 3; channel++) scratch[to++] = data[at + channel]!;
          }
        const same = before?.[tiles.length];
        tiles.push(same && scratch.equals(same) ? same : this.#keep(scratch));
      }
    }
    this.frames.push(tiles);
  }

  #keep(tile: Tile): Tile {
    const digest = createHash('sha1').update(tile).digest('base64');
    if (!this.#byDigest.has(digest)) this.#byDigest.set(digest, new Uint8Array(tile));
    return this.#byDigest.get(digest)!;
  }
}
