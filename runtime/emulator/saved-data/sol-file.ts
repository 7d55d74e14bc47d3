// A .sol file is a header, and then pairs of a name and a value in AMF 0 or AMF 3, each followed by a zero.
// The core reads it with https://github.com/ruffle-rs/rust-flash-lso, and starts afresh if any part is wrong.

export interface SolFile {
  bytes: Uint8Array;
  /** The name that the movie gave to `SharedObject.getLocal`. Ruffle writes only what follows its last slash. */
  name: string;
  /** The names of the values in it. */
  properties: string[];
}

/** The length in the header counts the bytes after it. */
const LENGTH_END = 6;
const NAME_START = 16;

/** The bytes after each AMF 0 marker whose value has a fixed size. */
const AMF0_SIZES: Record<number, number> = { 0: 8, 1: 1, 5: 0, 6: 0, 7: 2, 11: 10, 13: 0 };

const utf8 = new TextDecoder();

/** Steps over values without building them. Throws a RangeError at one that is cut off or has no known type. */
class AmfReader {
  readonly #bytes: Uint8Array;
  readonly #strings: string[] = [];
  readonly #classes: { members: number; dynamic: boolean }[] = [];
  position = NAME_START;
  /** A class has written itself in a form of its own, so nothing after it can be checked. */
  metCustomClass = false;

  constructor(bytes: Uint8Array) {
    this.#bytes = bytes;
  }

  take(length: number): Uint8Array {
    if (this.position + length > this.#bytes.length) throw new RangeError('It ends inside a value.');
    return this.#bytes.subarray(this.position, (this.position += length));
  }

  integer(length: number): number {
    let value = 0;
    for (const byte of this.take(length)) value = value * 256 + byte;
    return value;
  }

  string0(): string {
    return utf8.decode(this.take(this.integer(2)));
  }

  value0(): void {
    const marker = this.integer(1);
    const size = AMF0_SIZES[marker];
    if (size !== undefined) this.take(size);
    else if (marker === 2) this.string0();
    else if (marker === 12 || marker === 15) this.take(this.integer(4));
    else if (marker === 10) for (let left = this.integer(4); left > 0; left--) this.value0();
    else if (marker === 17) this.value3();
    else if (marker === 3 || marker === 8 || marker === 16) {
      if (marker === 8) this.take(4);
      if (marker === 16) this.string0();
      while (this.string0() !== '' || this.#bytes[this.position] !== 9) this.value0();
      this.take(1);
    } else throw new RangeError(`No value has the type ${marker}.`);
  }

  string3(): string {
    const header = this.#variableInteger();
    if (!(header & 1)) return this.#strings[header >> 1] ?? '';
    const text = utf8.decode(this.take(header >> 1));
    if (text) this.#strings.push(text);
    return text;
  }

  value3(): void {
    const marker = this.integer(1);
    if (marker > 17) throw new RangeError(`No value has the type ${marker}.`);
    if (marker < 4) return;
    if (marker === 5) return void this.take(8);
    if (marker === 6) return void this.string3();
    const header = this.#variableInteger();
    // An integer ends here, and so does a reference to an earlier value.
    if (marker === 4 || !(header & 1)) return;
    const count = header >> 1;
    if (marker === 10) return this.#object3(count);
    if (marker === 9) this.#pairs3();
    // Vectors and dictionaries have a flag, and a vector of objects names their class.
    if (marker >= 13) this.take(1);
    if (marker === 16) this.string3();
    if (marker === 9 || marker >= 16) this.#values3(marker === 17 ? 2 * count : count);
    else this.take(marker === 8 ? 8 : count * (marker === 15 ? 8 : marker >= 13 ? 4 : 1));
  }

  #variableInteger(): number {
    let value = 0;
    for (let index = 0; index < 3; index++) {
      const byte = this.integer(1);
      value = (value << 7) | (byte & 0x7f);
      if (byte < 0x80) return value;
    }
    return (value << 8) | this.integer(1);
  }

  #values3(count: number): void {
    for (let left = count; left > 0; left--) this.value3();
  }

  #pairs3(): void {
    while (this.string3() !== '') this.value3();
  }

  #object3(header: number): void {
    let type = this.#classes[header >> 1];
    if (header & 1) {
      this.metCustomClass = (header & 2) !== 0;
      type = this.metCustomClass ? undefined : { members: header >> 3, dynamic: (header & 4) !== 0 };
      if (type) this.#classes.push(type);
      for (let names = 1 + (type?.members ?? 0); names > 0; names--) this.string3();
    }
    if (!type) throw new RangeError('An object has no known class.');
    this.#values3(type.members);
    if (type.dynamic) this.#pairs3();
  }
}

export function isSolFile(bytes: Uint8Array): boolean {
  return bytes[0] === 0 && bytes[1] === 0xbf && utf8.decode(bytes.subarray(LENGTH_END, 10)) === 'TCSO';
}

/** Undefined for a file that is cut off or damaged. */
export function readSolFile(bytes: Uint8Array): SolFile | undefined {
  const length = new DataView(bytes.buffer, bytes.byteOffset).getUint32(2);
  // The core ignores the length, so a save in which it was left at 0 works.
  if (length !== 0 && length !== bytes.length - LENGTH_END) return undefined;
  const reader = new AmfReader(bytes);
  const properties = new Set<string>();
  let name = '';
  try {
    name = reader.string0();
    const version = reader.integer(4);
    if (version !== 0 && version !== 3) return undefined;
    while (reader.position < bytes.length) {
      const property = version === 3 ? reader.string3() : reader.string0();
      // A run of zeros reads as one name again and again.
      if (properties.has(property)) return undefined;
      properties.add(property);
      if (version === 3) reader.value3();
      else reader.value0();
      if (reader.integer(1) !== 0) return undefined;
    }
  } catch (error) {
    if (!(error instanceof RangeError)) throw error;
    if (!reader.metCustomClass) return undefined;
  }
  return { bytes, name, properties: [...properties] };
}
