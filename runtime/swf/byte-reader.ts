import { failure } from '../diagnostics.js';

const utf8 = new TextDecoder();

/** Reads SWF's little-endian types. Reading past the end throws a `broken-movie` failure. */
export class ByteReader {
  #bitsLeft = 0;
  #bitBuffer = 0;

  constructor(
    readonly bytes: Uint8Array,
    public position = 0,
  ) {}

  get remaining(): number {
    return this.bytes.length - this.position;
  }

  take(length: number): Uint8Array {
    if (length > this.remaining) throw failure('broken-movie', 'The movie ends in the middle of a record.');
    this.align();
    return this.bytes.subarray(this.position, (this.position += length));
  }

  u8(): number {
    if (this.remaining < 1) this.take(1);
    this.align();
    return this.bytes[this.position++]!;
  }

  u16(): number {
    return this.u8() | (this.u8() << 8);
  }

  u32(): number {
    return this.u16() + this.u16() * 0x10000;
  }

  /** Seven bits a byte, at most five bytes. */
  variableU32(): number {
    let value = 0;
    for (let shift = 0; shift < 35; shift += 7) {
      const byte = this.u8();
      value |= (byte & 0x7f) << shift;
      if (byte < 0x80) break;
    }
    return value >>> 0;
  }

  bits(count: number): number {
    let value = 0;
    for (let read = 0; read < count; read++) {
      if (this.#bitsLeft === 0) {
        this.#bitBuffer = this.u8();
        this.#bitsLeft = 8;
      }
      value = value * 2 + ((this.#bitBuffer >> --this.#bitsLeft) & 1);
    }
    return value;
  }

  signedBits(count: number): number {
    const value = this.bits(count);
    return count > 0 && value >= 2 ** (count - 1) ? value - 2 ** count : value;
  }

  /** Drops the rest of the byte that `bits` was reading. */
  align(): void {
    this.#bitsLeft = 0;
  }

  text(length: number): string {
    return utf8.decode(this.take(length));
  }

  /** Text that ends at a zero byte, or at the end. */
  zeroTerminatedText(): string {
    const end = this.bytes.indexOf(0, this.position);
    const text = this.text((end < 0 ? this.bytes.length : end) - this.position);
    if (end >= 0) this.position++;
    return text;
  }
}
