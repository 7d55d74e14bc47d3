// Ruffle decodes H.264 with WebCodecs: https://github.com/ruffle-rs/ruffle/blob/v0.6.0/video/external/src/decoder/webcodecs.rs.
// It reads a frame's pixels without waiting for the copy, knows three pixel formats and one colour space, shows a frame
// only when it submits the next, and never recovers from an error. Checked by "an MP4 plays, pauses, seeks and ends".
import { assetUrl } from '../../../settings.js';
import { FLUSH_PICTURE, IDLE_PICTURE } from './core-flv.js';

/** Over all of a movie's decoders. */
export interface PictureCounts {
  readonly submitted: number;
  /** What `submitted` was after the picture that Ruffle last took. */
  readonly shown: number;
}

interface Picture {
  format: VideoPixelFormat;
  width: number;
  height: number;
  pixels: Uint8Array;
}

/** From decoder-worker.js. */
type Answer = { ready: true } | { id: number; picture?: Picture; number?: number; error?: string };

/** The members of a VideoFrame that Ruffle uses, with a synchronous `copyTo`. */
function frameOf({ format, width, height, pixels }: Picture): VideoFrame {
  const copyTo = (target: Uint8Array): void => target.set(pixels.subarray(0, target.length));
  return { format, visibleRect: { width, height }, copyTo, close: () => undefined } as unknown as VideoFrame;
}

/** Undefined where the page's policy or the script's origin forbids the worker. */
function startWorker(signal: AbortSignal): Promise<Worker | undefined> {
  const url = assetUrl('decoder-worker.js');
  return new Promise((resolve) => {
    if (new URL(url).origin !== location.origin) return resolve(undefined);
    const worker = new Worker(url, { type: 'module' });
    worker.onmessage = () => resolve(worker);
    worker.onerror = () => resolve(undefined);
    signal.addEventListener('abort', () => worker.terminate());
  });
}

async function startInPage(): Promise<MessagePort> {
  const { port1, port2 } = new MessageChannel();
  (await import('./decoder-worker.js')).serve(port2);
  return port1;
}

/** Makes the decoders of one movie, which share a worker. */
export class FrameDecoders implements PictureCounts {
  readonly #signal: AbortSignal;
  submitted = 0;
  shown = 0;
  #port?: Promise<Worker | MessagePort>;
  readonly #listeners: ((answer: Exclude<Answer, { ready: true }>) => void)[] = [];

  constructor(signal: AbortSignal) {
    this.#signal = signal;
    signal.addEventListener(
      'abort',
      () => void this.#port?.then((port) => port.postMessage({ method: 'end' })),
    );
  }

  /** Starts the worker, so that it is there for the first picture. */
  prepare(): Promise<Worker | MessagePort> {
    return (this.#port ??= this.#connect());
  }

  /** Returns what the core gets in place of a VideoDecoder. */
  create(core: VideoDecoderInit): object {
    if (typeof VideoDecoder === 'undefined') throw new Error('H.264 needs a page that is served over HTTPS.');
    let latest: { picture?: Picture; number: number } | undefined;
    /** The numbers after `from` and up to `to` are of pictures that come after their film's end. */
    let late = { from: 0, to: 0 };
    const id = this.#listeners.length;
    this.#listeners.push(({ picture, number = 0, error }) => {
      const isLate = number > late.from && number <= late.to;
      if (picture) latest = { picture: isLate ? latest?.picture : picture, number };
      else if (!this.#signal.aborted) core.error(new DOMException(error));
    });
    const send = (method: string, value?: unknown): void =>
      void this.prepare().then((port) => port.postMessage({ id, method, value }));
    const decode = (chunk: EncodedVideoChunk): void => {
      // Ruffle takes the last frame that it was given, as soon as this returns.
      if (latest?.picture) core.output(frameOf(latest.picture));
      this.shown = Math.max(this.shown, latest?.number ?? 0);
      latest = undefined;
      if (chunk.byteLength === IDLE_PICTURE.length) return;
      const data = new Uint8Array(chunk.byteLength);
      chunk.copyTo(data);
      if (data.length === FLUSH_PICTURE.length) {
        late = { from: this.submitted - data.at(-1)!, to: this.submitted };
        return send('flush');
      }
      send('decode', { type: chunk.type, data, number: ++this.submitted });
    };
    return {
      state: 'configured',
      decodeQueueSize: 0,
      configure: (config: object) => send('configure', config),
      decode,
    };
  }

  async #connect(): Promise<Worker | MessagePort> {
    const port = (await startWorker(this.#signal)) ?? (await startInPage());
    port.onmessage = ({ data }: MessageEvent<Answer>) => 'id' in data && this.#listeners[data.id]!(data);
    return port;
  }
}
