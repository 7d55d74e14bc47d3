import { codeOf, diagnosticOf, failure, messageOf } from '../../../diagnostics.js';
import { statusFailure } from '../../../network/watched-fetch.js';
import { type MovieFetch, type MovieRequest, realUrlOf, responseAt } from '../../fetch-step.js';
import type { PlayerOptions } from '../../player-types.js';
import { FrameDecoders } from './frame-decoder.js';
import { openMedia, passOrOpenMp4 } from './open-media.js';
import type { MediaFile } from './media-file.js';
import { StreamControl, type StreamLoad } from './stream-control.js';
import { StreamFeed } from './stream-feed.js';

/** The URL fragment that identifies which `play()` made a request. */
const LOAD_MARK = /#afterflash-load-(\d+)$/;

/**
 * Ruffle gives whatever arrives to the file that its stream plays by then, even if that is a later one. So the request
 * of a file that is no longer wanted is never answered: see `load_netstream` in
 * https://github.com/ruffle-rs/ruffle/blob/v0.6.0/core/src/loader.rs. Checked by "another file takes over from one that
 * is still arriving".
 */
const noAnswer = (): Promise<never> => new Promise(() => undefined);

interface VideoContext {
  options: PlayerOptions;
  stage: () => HTMLElement;
  signal: AbortSignal;
}

/** All the video streams of one movie. */
export class NetStreams {
  readonly #context: VideoContext;
  readonly #controls: StreamControl[] = [];
  readonly #loads = new Map<number, StreamLoad>();
  readonly #decoders: FrameDecoders;
  #loadCount = 0;

  constructor(context: VideoContext) {
    this.#context = context;
    this.#decoders = new FrameDecoders(context.signal);
    context.signal.addEventListener('abort', () => {
      for (const control of this.#controls) control.handle('close', undefined, 0);
    });
  }

  /** Ruffle mixes a stream's sound at full volume, so the loudest stream's volume is applied to the whole mix. */
  get volume(): number {
    const volumes = this.#controls.flatMap((control) => control.audibleVolume ?? []);
    return volumes.length > 0 ? Math.max(...volumes) : 1;
  }

  createDecoder(init: VideoDecoderInit): object {
    return this.#decoders.create(init);
  }

  answer([id, event, value, time]: unknown[]): unknown {
    if (event === 'create') return this.#controls.push(this.#createControl());
    return this.#controls[Number(id) - 1]?.handle(String(event), value, Number(time) || 0);
  }

  /** Undefined unless the request comes from a NetStream of ours. */
  fetch(request: MovieRequest, next: MovieFetch): Promise<Response> | undefined {
    const mark = LOAD_MARK.exec(request.url);
    if (!mark) return undefined;
    const load = this.#loads.get(Number(mark[1]));
    this.#loads.delete(Number(mark[1]));
    if (!load || load.signal.aborted) return noAnswer();
    return this.#open({ ...request, url: request.url.slice(0, mark.index) }, next, load);
  }

  /** For Ruffle's own NetStream: an MP4 as an FLV, and any other file as it is. */
  async convert(file: Omit<MediaFile, 'signal' | 'warn'>): Promise<ReadableStream<Uint8Array>> {
    const { signal } = this.#context;
    const warn = (error: unknown): void => this.#warn(error, file.request.url);
    const media = await passOrOpenMp4({ ...file, signal, warn });
    return media instanceof ReadableStream ? media : new StreamFeed(media, signal, warn).stream;
  }

  #createControl(): StreamControl {
    return new StreamControl(this.#decoders, (url, load) => {
      this.#loads.set(++this.#loadCount, load);
      return `${url}#afterflash-load-${this.#loadCount}`;
    });
  }

  async #open(request: MovieRequest, next: MovieFetch, load: StreamLoad): Promise<Response> {
    const { url } = request;
    const { signal } = load;
    const warn = (error: unknown): void => this.#warn(error, url);
    let response: Response;
    try {
      response = await next(request);
    } catch (error) {
      // Flash played video from any host, and a video element too needs no CORS.
      const mayLackCors = codeOf(error) === 'download-failed' && new URL(url).origin !== location.origin;
      if (signal.aborted || (mayLackCors && (await this.#playNatively(url, error, load)))) return noAnswer();
      load.failed('Play.StreamNotFound');
      warn(error);
      return noAnswer();
    }
    const { body, headers, ok, status } = response;
    if (!ok || !body) {
      // The fetch has reported a status that is not OK.
      if (ok) warn(statusFailure(status, url));
      load.failed('Play.StreamNotFound');
      return noAnswer();
    }
    const attempt = new AbortController();
    signal.addEventListener('abort', () => attempt.abort());
    if (signal.aborted) attempt.abort();
    try {
      const media = await openMedia({ request, next, body, headers, signal: attempt.signal, warn });
      if (media.isH264) await this.#decoders.prepare();
      signal.throwIfAborted();
      const feed = new StreamFeed(media, signal, warn);
      load.opened(feed);
      const length = media.expectedBytes && { 'content-length': String(media.expectedBytes) };
      return responseAt(response.url, feed.stream, { headers: length || {} }, realUrlOf(response));
    } catch (error) {
      attempt.abort();
      const unsupported = codeOf(error) === 'video-unsupported';
      if (signal.aborted || (unsupported && (await this.#playNatively(realUrlOf(response), error, load))))
        return noAnswer();
      load.failed(unsupported ? 'Play.NoSupportedTrackFound' : 'Play.FileStructureInvalid');
      warn(error);
      return noAnswer();
    }
  }

  /** Resolves with whether a video element plays the file. */
  async #playNatively(url: string, cause: unknown, load: StreamLoad): Promise<boolean> {
    const { openOverlay } = await import('./video-overlay.js');
    const overlay = await openOverlay(url, this.#context.stage(), load.signal);
    if (!overlay) return load.signal.aborted;
    load.overlaid(overlay);
    const message = `A video element plays this file over the movie. ${messageOf(cause)}`;
    this.#context.options.report({ severity: 'info', code: 'video-overlay', message, file: url });
    return true;
  }

  #warn(error: unknown, url: string): void {
    if (this.#context.signal.aborted) return;
    const { code, message } = diagnosticOf(error, 'video-unplayable');
    this.#context.options.report({ ...failure(code, message, url).diagnostic, severity: 'warning' });
  }
}
