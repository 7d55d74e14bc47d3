import { failure } from '../../../diagnostics.js';
import { create } from '../../dom.js';
import type { ContentContext, ItemContent } from '../../context/item-content.js';
import type { Playback } from '../../context/banner-context.js';
import type { Bounds } from '../../bounds.js';
import { reportFile } from '../../context/files.js';
import { type Adopt, PLAYS_WITHOUT, warnOfFile } from '../chosen-content.js';
import { lifetimeWithin } from '../lifetime.js';
import { openScreen } from './open-screen.js';
import type { Screen } from './screen.js';
import { createVideoControls, type VideoControls } from './video-controls.js';

/** If a slide leaves after its video has been loading for this long, a warning is reported. */
const OVERDUE_MILLISECONDS = 5000;

/** Decides when a video plays. It is the same for both kinds of screen. */
class VideoContent implements ItemContent {
  readonly element = create('div', 'layer');
  readonly #context: ContentContext;
  readonly #life: AbortController;
  #screen?: Screen;
  #controls?: VideoControls;
  #playback: Playback = { playing: false, unseen: false, muted: false };
  #loadingSince?: number;
  #shown = false;
  /** Whether it should play: set by `autoplay`, and then by the play button. */
  #wanted: boolean;
  /** Why it may play while the banner is paused: it was playing before that, or the visitor has started it. */
  #playsWhilePaused?: 'running' | 'visitor';
  #ended = false;
  #playing = false;

  constructor(context: ContentContext) {
    this.#context = context;
    this.#life = lifetimeWithin(context.signal);
    this.#wanted = context.item.nodes.autoplay;
  }

  async prepare(): Promise<void> {
    const context = this.#context;
    const { addvideocontrols, loop } = context.item.nodes;
    this.#loadingSince = performance.now();
    const screen = await openScreen({
      context,
      parent: this.element,
      loop,
      signal: this.#life.signal,
      onProgress: () => this.#showState(),
      onEnded: () => {
        this.#ended = true;
        this.#update();
      },
      onFailure: (error) => warnOfFile(context, error, 'It plays as far as it goes.'),
    }).finally(() => (this.#loadingSince = undefined));
    this.#life.signal.throwIfAborted();
    this.#screen = screen;
    screen.setMuted(this.#playback.muted);
    if (!addvideocontrols.value) return;
    this.#controls = createVideoControls(context, {
      toggle: () => this.#toggle(),
      scrub: (share) => void this.#goTo(share * screen.duration()),
    });
    this.#showState();
  }

  bounds(): Bounds {
    return { x: 0, y: 0, width: this.#screen?.width ?? 0, height: this.#screen?.height ?? 0 };
  }

  render(): void {
    if (this.#shown) return;
    this.#shown = true;
    this.#update();
  }

  async seek(time: number): Promise<void> {
    const { autoplay, loop } = this.#context.item.nodes;
    const duration = this.#screen!.duration();
    this.#shown = true;
    this.#wanted = autoplay;
    this.#playsWhilePaused = undefined;
    await this.#goTo(autoplay ? (loop && duration ? time % duration : time) : 0);
  }

  setPlayback(playback: Playback): void {
    this.#playback = playback;
    this.#screen?.setMuted(playback.muted);
    this.#update();
  }

  release(): void {
    if (performance.now() - (this.#loadingSince ?? Infinity) > OVERDUE_MILLISECONDS) {
      const late = failure('download-failed', 'It did not arrive before its slide left.');
      reportFile(this.#context, this.#context.item.file!, late, PLAYS_WITHOUT);
    }
    this.#life.abort();
  }

  async #goTo(seconds: number): Promise<void> {
    const screen = this.#screen!;
    const duration = screen.duration() || Infinity;
    this.#ended = seconds >= duration && !this.#context.item.nodes.loop;
    const drawn = screen.seek(seconds < duration || this.#ended ? Math.min(seconds, duration) : 0);
    this.#update();
    await drawn;
    this.#showState();
  }

  #toggle(): void {
    this.#wanted = !this.#playing;
    this.#playsWhilePaused = 'visitor';
    if (this.#ended) void this.#goTo(0);
    else this.#update();
  }

  #update(): void {
    const { playing, unseen } = this.#playback;
    if (playing && this.#shown)
      this.#playsWhilePaused = this.#context.model.base.pausevideos ? undefined : 'running';
    const plays =
      this.#shown &&
      this.#wanted &&
      !this.#ended &&
      !unseen &&
      (playing || this.#playsWhilePaused !== undefined);
    if (plays !== this.#playing) this.#screen?.setPlaying((this.#playing = plays));
    this.#showState();
  }

  #showState(): void {
    this.#controls?.show(this.#playing, this.#screen!.time(), this.#screen!.duration());
  }
}

export function loadVideoItem(context: ContentContext, adopt: Adopt): Promise<void> {
  return adopt(new VideoContent(context));
}
