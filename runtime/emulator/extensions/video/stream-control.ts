import { CorePlayback, type Feed } from './core-playback.js';
import type { PictureCounts } from './frame-decoder.js';
import type { Playback, StreamState } from './playback.js';
import { as3StatusCommand, type Command, statusCommand } from './protocol.js';

/** How the download of one `play()` reports back. */
export interface StreamLoad {
  /** Aborts when the movie closes the stream or plays another file. */
  signal: AbortSignal;
  opened(feed: Feed): void;
  overlaid(create: (state: StreamState) => Playback): void;
  failed(code: string): void;
}

/** A URL that loads nothing. Playing it empties Ruffle's stream and stops its sound at once. */
const NO_FILE = 'about:blank#afterflash-load-0';

const DEFAULT_BUFFER_SECONDS = 0.1;

/** Answers one NetStream of a movie as Flash Player did. Each event is answered with the next command, or null. */
export class StreamControl {
  readonly #pictures: PictureCounts;
  /** Returns the URL for Ruffle's stream to ask for. */
  readonly #announce: (url: string, load: StreamLoad) => string;
  readonly #commands: Command[] = [];
  /** Commands that run the movie's listeners. They wait for a poll, since Flash did not run those inside a call. */
  readonly #notices: Command[] = [];
  readonly #state: StreamState = {
    paused: false,
    seekTo: undefined,
    volume: 1,
    bufferSeconds: DEFAULT_BUFFER_SECONDS,
    command: (command) => this.#commands.push(command),
    notify: (command) => this.#notices.push(command),
  };
  #life?: AbortController;
  #playback?: Playback;
  #polling = false;
  /** Limits `update` to once a poll, or a listener that answers each seek with another would never end. */
  #updated = false;

  constructor(pictures: PictureCounts, announce: (url: string, load: StreamLoad) => string) {
    this.#pictures = pictures;
    this.#announce = announce;
  }

  /** Undefined while the stream has nothing in the mixer. */
  get audibleVolume(): number | undefined {
    return this.#playback?.audibleVolume;
  }

  handle(event: string, value: unknown, coreTime: number): Command | number | null {
    const playback = this.#playback;
    if (event === 'time') return playback?.time(coreTime) ?? 0;
    if (event === 'bufferLength') return playback?.secondsAhead(coreTime) ?? 0;
    if (event === 'width' || event === 'height') return playback?.[event] ?? 0;
    if (event !== 'next') this.#apply(event, value);
    // Only once the queued commands have run, so that `coreTime` reflects them.
    if (event === 'poll' && !this.#updated && this.#commands.length + this.#notices.length === 0) {
      this.#updated = true;
      this.#playback?.update(coreTime);
    }
    const busy = this.#notices.length > 0 || (this.#life !== undefined && !this.#playback?.idle);
    if (busy !== this.#polling) this.#commands.push(['poll', (this.#polling = busy)]);
    if (event !== 'poll') return this.#commands.shift() ?? null;
    const command = this.#commands.shift() ?? this.#notices.shift() ?? null;
    if (!command) this.#updated = false;
    return command;
  }

  #apply(event: string, value: unknown): void {
    const state = this.#state;
    const number = Math.max(Number(value) || 0, 0);
    if (event === 'play') this.#play(String(value));
    else if (event === 'close') this.#close();
    else if (event === 'pause' || event === 'resume') this.#setPaused(event === 'pause');
    else if (event === 'togglePause') this.#setPaused(!state.paused);
    else if (event === 'seek' && this.#life) this.#seek(number);
    else if (event === 'volume') state.volume = number;
    else if (event === 'bufferTime') state.bufferSeconds = number;
    else if (event === 'coreStatus') this.#playback?.onCoreStatus?.(String(value));
  }

  #seek(seconds: number): void {
    this.#state.seekTo = seconds;
    this.#notices.push(as3StatusCommand('SeekStart.Notify', `Start Seeking ${Math.floor(seconds * 1000)}`));
  }

  #setPaused(paused: boolean): void {
    if (!this.#life || paused === this.#state.paused) return;
    this.#state.paused = paused;
    this.#playback?.onPauseChange();
    const notice = paused
      ? as3StatusCommand('Pause.Notify', 'Pausing')
      : as3StatusCommand('Unpause.Notify', 'Unpausing');
    // Unlike the other statuses, Flash sent these two during the call, so they do not wait in `#notices`.
    if (this.#playback) this.#commands.push(notice);
  }

  #play(url: string): void {
    this.#forget();
    const { signal } = (this.#life = new AbortController());
    const start = (playback: Playback): void => {
      this.#playback = playback;
      this.#notices.push(statusCommand('Play.Start'));
    };
    const load: StreamLoad = {
      signal,
      opened: (feed) => start(new CorePlayback(feed, this.#state, this.#pictures)),
      overlaid: (create) => start(create(this.#state)),
      failed: (code) => {
        if (signal.aborted) return;
        this.#forget();
        this.#notices.push(statusCommand(code, 'error'));
      },
    };
    this.#commands.push(['play', this.#announce(url, load)], ['pause']);
  }

  #close(): void {
    if (!this.#life) return;
    this.#forget();
    this.#commands.push(['play', NO_FILE], ['pause']);
  }

  #forget(): void {
    this.#life?.abort();
    this.#life = this.#playback = this.#state.seekTo = undefined;
    this.#state.paused = false;
    this.#notices.length = 0;
  }
}
