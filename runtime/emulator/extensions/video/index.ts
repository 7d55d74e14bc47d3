// Ruffle's NetStream plays no MP4, has no close(), volume, buffering or errors, and stays paused after its end:
// https://github.com/ruffle-rs/ruffle/blob/v0.6.0/core/src/streams.rs. Ours forwards to stream-control.ts.
import { diagnosticOf } from '../../../diagnostics.js';
import { isAbcTag } from '../../../swf/abc-strings.js';
import { holdsText } from '../../../swf/find-bytes.js';
import { AVM1_SCRIPT_TAGS, type Tag, TagCode } from '../../../swf/tags.js';
import type { PlayerOptions } from '../../player-types.js';
import { replacedClasses } from '../../scripting/movie-changes.js';
import { type Extension, type Hooks, mayChangeMovies } from '../extension.js';
import type { NetStreams } from './net-streams.js';
import { STREAM_CALL } from './protocol.js';

/** The first with NetStream, and with the closures that our script needs. */
const FIRST_VERSION = 6;

function namesNetStream(tag: Tag): boolean {
  const mayHoldScript =
    isAbcTag(tag) || tag.code === TagCode.DefineSprite || AVM1_SCRIPT_TAGS.includes(tag.code);
  return mayHoldScript && holdsText(tag.body, 'NetStream');
}

function start(options: PlayerOptions, signal: AbortSignal): Hooks {
  let stage: HTMLElement;
  let streams: NetStreams | undefined;
  const loadStreams = async (): Promise<NetStreams> => {
    const { NetStreams } = await import('./net-streams.js');
    return (streams ??= new NetStreams({ options, signal, stage: () => stage }));
  };
  function MovieDecoder(init: VideoDecoderInit): object {
    return streams?.createDecoder(init) ?? new VideoDecoder(init);
  }

  return {
    async prepare({ version, avm, tags }) {
      if (!mayChangeMovies(options) || version < FIRST_VERSION || !tags.some(namesNetStream))
        return undefined;
      const loading =
        avm === 1
          ? import('./avm1-net-stream.js').then(({ NET_STREAM_TAG }) => ({ scripts: [NET_STREAM_TAG] }))
          : import('../classes/net-stream.js').then(({ COMPILED }) =>
              replacedClasses(COMPILED, 'flash.net', 'NetStream'),
            );
      return (await Promise.all([loading, loadStreams()]))[0];
    },
    globals: { VideoDecoder: MovieDecoder },
    install: (run) => (stage = run.stage),
    async fetchStep(request, next) {
      const announced = streams?.fetch(request, next);
      if (announced) return announced;
      const response = await next(request);
      const { body, headers } = response;
      // A banner's video.swf requests its own URL, and gets an FLV that needs no conversion.
      if (!body || !response.ok || request.url === options.url) return response;
      // This movie has Ruffle's own NetStream. Nothing else in the core reads `body`: see `next_chunk` in
      // https://github.com/ruffle-rs/ruffle/blob/v0.6.0/core/src/loader.rs.
      // Checked by "an MP4 plays without the added scripts, and URLLoader gets its own bytes".
      let converted: ReadableStream | undefined;
      const convert = async (): Promise<ReadableStream<Uint8Array>> =>
        (await loadStreams()).convert({ request, next, body, headers });
      return Object.defineProperty(response, 'body', {
        get: () => (converted ??= streamOf(convert(), options, signal)),
      });
    },
    calls: { [STREAM_CALL]: (args) => streams?.answer(args) },
    mixed(samples) {
      const volume = streams?.volume ?? 1;
      if (volume !== 1) for (let index = 0; index < samples.length; index++) samples[index]! *= volume;
    },
  };
}

export const video: Extension = { name: 'video', needs: ['readMovie'], start };

/** A failure is reported and ends the stream, because Ruffle's video loader retries errors for ever. */
function streamOf(
  opened: Promise<ReadableStream<Uint8Array>>,
  options: PlayerOptions,
  signal: AbortSignal,
): ReadableStream {
  const opening = opened.then((stream) => stream.getReader());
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
