// Decodes H.264 for frame-decoder.ts. A browser hands its decoder one picture for each turn of the event loop, so on a
// busy page the picture would fall behind the sound. This file is copied as it is, and so imports nothing.

const BYTES_A_PIXEL = 4;

/** A decoder that is further behind starts afresh at the next keyframe. */
const MAX_QUEUED_PICTURES = 30;

/** Ruffle never says that it is done with a decoder, so those used longest ago are closed. */
const MAX_OPEN_DECODERS = 12;

/** For a file that names none. Ruffle takes BT.601, as old encoders did, and Chromium's decoder would take BT.709. */
const DEFAULT_COLOUR_SPACE = { matrix: 'smpte170m', primaries: 'bt709', transfer: 'bt709', fullRange: false };

/** Whether Ruffle's own conversion, which is BT.601 of limited range, gives the right colours. */
function suitsCore({ format, colorSpace, visibleRect: { width, height } }) {
  const isEven = width % 2 === 0 && height % 2 === 0;
  return (
    ['I420', 'NV12'].includes(format) && isEven && colorSpace.matrix !== 'bt709' && !colorSpace.fullRange
  );
}

async function pictureOf(frame) {
  const { width, height } = frame.visibleRect;
  const asColours = { format: 'BGRX' };
  // A browser that cannot convert ignores the format.
  const converts = !suitsCore(frame) && frame.allocationSize(asColours) === width * height * BYTES_A_PIXEL;
  const options = converts ? asColours : {};
  const pixels = new Uint8Array(frame.allocationSize(options));
  await frame.copyTo(pixels, options);
  return { format: converts ? 'BGRX' : frame.format, width, height, pixels };
}

/** One stream's decoder. After an error it starts again at the next keyframe. */
class Decoder {
  constructor(post) {
    this.post = post;
    this.needsKeyframe = true;
    /** The numbers of the pictures that the browser has yet to give back. */
    this.awaited = [];
  }

  configure(config) {
    this.config = { colorSpace: DEFAULT_COLOUR_SPACE, ...config };
    this.needsKeyframe = true;
    if (this.isOpen) this.decoder.configure(this.config);
  }

  get isOpen() {
    return this.decoder?.state === 'configured';
  }

  decode({ type, data, number }) {
    if (type === 'key' && this.hasOutput && this.decoder.decodeQueueSize > MAX_QUEUED_PICTURES) this.close();
    if (!this.config || (type !== 'key' && (this.needsKeyframe || !this.isOpen))) return;
    if (!this.isOpen) this.open();
    this.needsKeyframe = false;
    this.awaited.push(number);
    this.decoder.decode(new EncodedVideoChunk({ type, data, timestamp: 0 }));
  }

  flush() {
    if (this.needsKeyframe || !this.isOpen) return;
    this.needsKeyframe = true;
    // A failure also goes to the decoder's error callback.
    Promise.allSettled([this.decoder.flush()]);
  }

  close() {
    if (this.isOpen) this.decoder.close();
  }

  open() {
    this.awaited = [];
    this.hasOutput = false;
    this.decoder = new VideoDecoder({
      output: (frame) => this.deliver(frame, this.awaited.shift() ?? 0),
      // Browsers take back a decoder that has long been unused.
      error: ({ name, message }) => name === 'QuotaExceededError' || this.post({ error: message }),
    });
    this.decoder.configure(this.config);
  }

  async deliver(frame, number) {
    this.hasOutput = true;
    try {
      const picture = await pictureOf(frame);
      this.post({ picture, number }, [picture.pixels.buffer]);
    } catch (error) {
      this.post({ error: error.message });
    }
    frame.close();
  }
}

export function serve(port) {
  /** By id, the one used last at the end. */
  const decoders = new Map();
  port.onmessage = ({ data: { id, method, value } }) => {
    if (method === 'end') return decoders.forEach((decoder) => decoder.close());
    const post = (answer, transfer) => port.postMessage({ id, ...answer }, transfer);
    const decoder = decoders.get(id) ?? new Decoder(post);
    decoders.delete(id);
    decoders.set(id, decoder);
    try {
      decoder[method](value);
    } catch (error) {
      post({ error: error.message });
    }
    const open = [...decoders.values()].filter(({ isOpen }) => isOpen);
    if (open.length > MAX_OPEN_DECODERS) open[0].close();
  };
  port.postMessage({ ready: true });
}

if (typeof document === 'undefined') serve(self);
