let uniqueCount = 0;

/** A value that equals no hash, for what cannot be compared. */
export function uniqueHash(): number {
  return --uniqueCount;
}

/** A running hash of 53 bits. It takes every draw of every frame, which is too much for an asynchronous digest. */
export class Hash {
  #low = 0x2545f491;
  #high = 0x1b873593;

  /** Takes 32 bits. */
  add(word: number): this {
    const low = Math.imul(this.#low ^ word, 0x9e3779b1);
    const high = Math.imul(this.#high + word, 0x5f356495);
    this.#low = low ^ (low >>> 15);
    this.#high = high ^ (high >>> 13);
    return this;
  }

  addHash(hash: number): this {
    return this.add(hash | 0).add(Math.floor(hash / 2 ** 32));
  }

  addBytes(bytes: DataView, start: number, end: number): this {
    let at = start;
    for (; at + 4 <= end; at += 4) this.add(bytes.getInt32(at, true));
    for (; at < end; at++) this.add(bytes.getUint8(at));
    return this;
  }

  get value(): number {
    return (this.#high >>> 11) * 2 ** 32 + (this.#low >>> 0);
  }
}
