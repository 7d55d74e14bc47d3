import type { PendingWork } from './pending-work.js';
import { endsWithin, nextDrawing, nextEvent } from './real-time.js';
import { afterSetting, wrapMethod } from './wrap.js';

const STATUSES_WITHOUT_BODY = [204, 205, 304];

/** Real time. A decoder may keep its last results until it is given more, and does not say so. */
const DECODER_SILENCE_MILLISECONDS = 1000;

export const realFetch = window.fetch.bind(window);

export interface LoadListeners {
  onFetched(url: string, bytes: Uint8Array): void;
  /** Something has arrived that the browser draws by itself. */
  onPictureLoaded(): void;
}

/** Hands the page each file in one piece, because how a download is cut up differs from run to run. */
function trackFetch(work: PendingWork, listeners: LoadListeners): void {
  const { Response } = window;
  const fetchWhole = async (...args: Parameters<typeof fetch>): Promise<Response> => {
    const response = await realFetch(...args);
    const { status, statusText, headers, url, redirected, type } = response;
    if (type === 'opaque' || STATUSES_WITHOUT_BODY.includes(status)) return response;
    const bytes = new Uint8Array(await response.arrayBuffer());
    if (response.ok) listeners.onFetched(url, bytes);
    return Object.defineProperties(new Response(bytes, { status, statusText, headers }), {
      url: { value: url },
      redirected: { value: redirected },
    });
  };
  window.fetch = (...args) => work.inTurn(fetchWhole(...args));
  // swfobject-shim/native-built-ins/ has cached the untracked `fetch`. Delete the cache, so that our next
  // script captures this one.
  for (const key of Object.getOwnPropertySymbols(window))
    if (key.description?.startsWith('afterflash.builtIns')) Reflect.deleteProperty(window, key);
  wrapMethod(XMLHttpRequest.prototype, 'send', (send, request) => {
    send();
    if (request.readyState !== request.DONE) void work.track(nextEvent(request, 'loadend'));
  });
}

function trackStreams(work: PendingWork): void {
  // A read may be waiting for data that the page will only make later, so it is noted and not waited for.
  wrapMethod(ReadableStreamDefaultReader.prototype, 'read', (read) =>
    (read() as Promise<unknown>).finally(() => work.note()),
  );
  // The native `Blob.stream` gets its data from another process, which cannot be tracked.
  Blob.prototype.stream = function (this: Blob) {
    return new ReadableStream({
      start: async (controller) => {
        controller.enqueue(new Uint8Array(await this.arrayBuffer()));
        controller.close();
      },
    });
  };
  for (const name of ['arrayBuffer', 'blob', 'bytes', 'json', 'text'])
    wrapMethod(Response.prototype, name, (read) => work.trackDependent(read() as Promise<unknown>));
}

function trackPictures(work: PendingWork, listeners: LoadListeners): void {
  const track = (loading: Promise<unknown>): void =>
    void work.track(Promise.allSettled([loading]).then(() => listeners.onPictureLoaded()));
  afterSetting(HTMLImageElement.prototype, 'src', (image) => {
    if (image.loading !== 'lazy') track(image.decode());
  });
  const { fonts } = document;
  // Text layout starts a font's download without any call that we could wrap, so poll for it.
  work.addCheck(() => {
    if (fonts.status === 'loading')
      for (const face of fonts) if (face.status === 'loading') track(face.loaded);
  });
  // Observers first report when the browser next draws, which is in real time.
  for (const { prototype } of [ResizeObserver, IntersectionObserver]) {
    wrapMethod(prototype, 'observe', (observe) => {
      observe();
      track(nextDrawing());
    });
  }
}

interface DecoderCounts {
  owed: number;
  onOutput?: () => void;
}

function trackDecoder(work: PendingWork, name: 'VideoDecoder' | 'AudioDecoder'): void {
  const Decoder = window[name] as typeof VideoDecoder | undefined;
  if (!Decoder) return;
  class TrackedDecoder extends Decoder {
    readonly #counts: DecoderCounts;
    #isTracked = false;
    /** How many outputs the decoder is known to hold back. `#drain` does not wait for those. */
    #kept = 0;

    constructor({ output, error }: VideoDecoderInit) {
      const counts: DecoderCounts = { owed: 0 };
      super({
        error,
        output(frame) {
          counts.owed--;
          output(frame);
          counts.onOutput?.();
        },
      });
      this.#counts = counts;
    }

    override decode(chunk: EncodedVideoChunk): void {
      super.decode(chunk);
      this.#counts.owed++;
      if (!this.#isTracked) void work.track(this.#drain());
    }

    override flush(): Promise<void> {
      this.#kept = 0;
      return work.track(super.flush());
    }

    async #drain(): Promise<void> {
      this.#isTracked = true;
      while (this.state === 'configured' && this.#counts.owed > this.#kept) {
        const output = new Promise<void>((resolve) => (this.#counts.onOutput = resolve));
        if (!(await endsWithin(DECODER_SILENCE_MILLISECONDS, output)) && this.decodeQueueSize === 0)
          this.#kept = this.#counts.owed;
      }
      this.#isTracked = false;
    }
  }
  Object.assign(window, { [name]: TrackedDecoder });
}

/** Tells `work` of everything that the page can ask the browser to load, decode or compile. */
export function trackLoads(work: PendingWork, listeners: LoadListeners): void {
  trackFetch(work, listeners);
  trackStreams(work);
  trackPictures(work, listeners);
  trackDecoder(work, 'VideoDecoder');
  trackDecoder(work, 'AudioDecoder');
  const promising: [object | undefined, ...string[]][] = [
    [WebAssembly, 'compile', 'compileStreaming', 'instantiate', 'instantiateStreaming'],
    [window, 'createImageBitmap'],
    [Blob.prototype, 'arrayBuffer', 'bytes', 'text'],
    [HTMLImageElement.prototype, 'decode'],
    [FontFace.prototype, 'load'],
    [document.fonts, 'load'],
    [BaseAudioContext.prototype, 'decodeAudioData'],
    [window.OfflineAudioContext.prototype, 'startRendering'],
    [window.VideoFrame?.prototype, 'copyTo'],
    [window.VideoDecoder, 'isConfigSupported'],
    [window.AudioDecoder, 'isConfigSupported'],
    [window.SubtleCrypto?.prototype, 'digest'],
  ];
  for (const [owner, ...names] of promising)
    for (const name of names) wrapMethod(owner, name, (call) => work.track(call() as Promise<unknown>));
}
