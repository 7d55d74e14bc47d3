const SHORT = 48;

/**
 * The core hands over many short strings: call names, colours, arguments. For those, entering the browser's decoder
 * costs several times more than the decoding.
 */
export class ShortTextDecoder {
  private readonly decoder: TextDecoder;

  constructor(label: string, options: TextDecoderOptions) {
    this.decoder = new TextDecoder(label, options);
  }

  decode(bytes?: Uint8Array): string {
    if (!bytes || bytes.length > SHORT) return this.decoder.decode(bytes);
    for (let index = 0; index < bytes.length; index++) {
      if (bytes[index]! > 0x7f) return this.decoder.decode(bytes);
    }
    return String.fromCharCode.apply(null, bytes as unknown as number[]);
  }
}
