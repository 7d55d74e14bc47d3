import { diagnosticOf } from '../../diagnostics.js';
import type { FetchStep } from '../fetch-step.js';
import type { NetStreams } from './net-streams.js';
import type { VideoContext } from './video-context.js';

let LoadedStreams: typeof NetStreams | undefined;

/** Must have finished before a movie calls `answer`, which cannot wait. */
export async function loadNetStreams(): Promise<void> {
  LoadedStreams = (await import('./net-streams.js')).NetStreams;
}

/** Joins one movie's core to the code for its video streams, which is loaded only for movies that have some. */
export class MovieVideo {
  readonly #context: VideoContext;
  #streams?: NetStreams;

  /** In place of the browser's class. */
  readonly VideoDecoder: unknown;

  constructor(context: VideoContext) {
    this.#context = context;
    const create = (init: VideoDecoderInit): object =>
      this.#streams?.createDecoder(init) ?? new VideoDecoder(init);
    this.VideoDecoder = function VideoDecoder(init: VideoDecoderInit): object {
      return create(init);
    };
  }

  readonly fetchStep: FetchStep = async (request, next) => {
    const announced = this.#streams?.fetch(request, next);
    if (announced) return announced;
    const response = await next(request);
    const { body } = response;
    // A banner's video.swf requests its own URL, and gets an FLV that needs no conversion.
    if (!body || !response.ok || request.url === this.#context.options.url) return response;
    // This movie has Ruffle's own NetStream. Nothing else in the core reads `body`: see `next_chunk` in
    // https://github.com/ruffle-rs/ruffle/blob/master/core/src/loader.rs.
    // Checked by "an MP4 plays without the added scripts, and URLLoader gets its own bytes".
    let converted: ReadableStream | undefined;
    const convert = async (): Promise<ReadableStream<Uint8Array>> => {
      await loadNetStreams();
      return this.#start().convert({ request, next, body, headers: response.headers });
    };
    return Object.defineProperty(response, 'body', {
      get: () => (converted ??= streamOf(convert, this.#context)),
    });
  };

  /** Answers a call to `STREAM_CALL`. */
  answer(args: unknown[]): unknown {
    return LoadedStreams && this.#start().answer(args);
  }

  /** Changes the mixer's samples in place. */
  withVolume(samples: Float32Array): Float32Array {
    const volume = this.#streams?.volume ?? 1;
    if (volume !== 1) for (let index = 0; index < samples.length; index++) samples[index]! *= volume;
    return samples;
  }

  #start(): NetStreams {
    return (this.#streams ??= new LoadedStreams!(this.#context));
  }
}

/** A failure is reported and ends the stream, because Ruffle's video loader retries errors for ever. */
function streamOf(
  open: () => Promise<ReadableStream<Uint8Array>>,
  { options, signal }: VideoContext,
): ReadableStream {
  const opening = open().then((stream) => stream.getReader());
  return new ReadableStream({
    async pull(output) {
      try {
        const { value } = await (await opening).read();
        if (signal.aborted) return;
        if (value) output.enqueue(value);
        else output.close();
      } catch (error) {
        if (signal.aborted) return;
        options.report({ ...diagnosticOf(error, 'video-unplayable', options.url), severity: 'warning' });
        output.close();
      }
    },
  });
}
