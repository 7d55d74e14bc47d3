declare module '*/lzma1/lib/decoder.js' {
  export class Decoder {
    decompress(
      input: { readByte(): number },
      output: { writeBytes(bytes: Uint8Array, start: number, count: number): void },
    ): void;
    /** Writes what has been decoded so far. */
    flush(): void;
  }
}
