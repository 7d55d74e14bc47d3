export const MIB = 1024 * 1024;
/** No real content shrinks this much, unless it is small. Sizes are checked before and while inflating. */
export const MAX_RATIO = 100;
/** How many containers may lie one inside another. */
export const MAX_DEPTH = 5;
const FREE_ENTRY_BYTES = 32 * MIB;
const FREE_TOTAL_BYTES = 256 * MIB;

export class LimitError extends Error {}

/** The most that one entry of this packed size may inflate to. */
export function entryLimit(packedSize: number): number {
  return Math.max(FREE_ENTRY_BYTES, packedSize * MAX_RATIO);
}

/** Counts the bytes that come out of a container and of all the containers in it. */
export class Allowance {
  #left: number;

  constructor(left: number) {
    this.#left = left;
  }

  static forContainer(size: number): Allowance {
    return new Allowance(Math.max(FREE_TOTAL_BYTES, size * MAX_RATIO));
  }

  spend(bytes: number): void {
    this.#left -= bytes;
    if (this.#left < 0)
      throw new LimitError(`It would inflate past the limit of ${MAX_RATIO} times its size.`);
  }

  async *count(chunks: AsyncIterable<Buffer>): AsyncGenerator<Buffer> {
    for await (const chunk of chunks) {
      this.spend(chunk.length);
      yield chunk;
    }
  }
}
