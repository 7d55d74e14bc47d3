import type { Playback } from '../context/banner-context.js';
import type { Frame } from '../items/item-view.js';
import { waitAtMost } from '../wait.js';
import type { BannerContext } from '../context/banner-context.js';
import { Playlist } from './playlist.js';
import { SlideView } from './slide-view.js';

/** The seconds for which a slide that is due waits for its files. */
const MAX_WAIT_SECONDS = 5;
/** The next slide starts to load at least this many seconds before it is due. */
const LATEST_LOAD = 2;
const MAX_LEAVING = 3;

interface Leaving {
  view: SlideView;
  remaining: number;
  /** The length of its fade, if a jump ended it early. */
  fadeSeconds?: number;
}

export interface ShowListener {
  slideChanged(): void;
  /** Called when a jump or seek has finished waiting for files, and time can run again. */
  opened(): void;
}

/** The slides in time: the current one, those that are leaving, and the next one, which loads ahead. */
export class Show {
  readonly playlist: Playlist;
  current!: SlideView;
  /** The banner is hovered or has keyboard focus, so the slide stops at `fullView.last`. */
  held = false;
  readonly #container: HTMLElement;
  readonly #context: BannerContext;
  readonly #listener: ShowListener;
  #playback: Playback = { playing: false, unseen: false, muted: false };
  #upcoming?: SlideView;
  #leaving: Leaving[] = [];
  /** The jump or seek during which time stands still. A newer one replaces it. */
  #awaited?: Promise<void>;
  #overdue = 0;

  constructor(container: HTMLElement, context: BannerContext, listener: ShowListener) {
    this.#container = container;
    this.#context = context;
    this.#listener = listener;
    this.playlist = new Playlist(context.model.order.length, context.model.base.showrandom);
  }

  /** The time at which the next slide takes over. */
  get handover(): number {
    const { duration, attributes } = this.current.slide;
    return duration + (attributes.awaitout ? attributes.outtime : 0);
  }

  /** The seconds until the slides need their next frame. Infinity while passing time would change nothing. */
  get stillFor(): number {
    if (this.#awaited || !this.#playback.playing) return Infinity;
    if (this.#leaving.length) return 0;
    const { time, stillFor, slide } = this.current;
    if (time === this.#heldAt()) return Infinity;
    const finished = !this.#context.model.base.autonext && time >= this.handover;
    return finished ? stillFor : Math.max(0, Math.min(stillFor, slide.duration - time));
  }

  /** Shows the playlist's current slide, from its start or from `fullView.first`. Resolves once it shows. */
  jump(inFullView: boolean): Promise<void> {
    const { fadeoutslidetime } = this.#context.model.base;
    const view = this.#replaceCurrent(fadeoutslidetime, fadeoutslidetime);
    if (inFullView) void view.seek(view.fullView.first);
    const shown = this.#waitFor(waitAtMost(MAX_WAIT_SECONDS, view.firstPicture), !this.#playback.playing);
    this.#listener.slideChanged();
    return shown;
  }

  seek(time: number): Promise<void> {
    return this.#waitFor(this.current.seek(time), true);
  }

  advance(seconds: number, frame: Frame): void {
    const { current } = this;
    const { duration, attributes } = current.slide;
    let time = Math.min(current.time + seconds, this.#heldAt() ?? Infinity);
    const { autonext } = this.#context.model.base;
    if (autonext && time > Math.max(duration / 2, duration - LATEST_LOAD)) this.#loadUpcoming();
    const due = autonext && time > duration;
    if (due && !this.#loadUpcoming().complete && (this.#overdue += seconds) < MAX_WAIT_SECONDS)
      time = Math.max(current.time, duration);
    else if (due && time > this.handover) {
      const excess = Math.min(time - this.handover, seconds);
      this.playlist.moveTo(this.playlist.upcoming);
      this.#replaceCurrent(duration + attributes.outtime - current.time).reveal();
      this.#advanceLeaving(seconds, frame);
      this.current.render(excess, frame);
      this.#loadAhead();
      this.#listener.slideChanged();
      return;
    }
    this.#advanceLeaving(seconds, frame);
    current.render(time, frame);
  }

  setPlayback(playback: Playback): void {
    this.#playback = playback;
    for (const view of this.#views()) view.setPlayback(playback);
    if (!playback.playing && this.current?.revealed && !this.#awaited)
      this.current.render(this.current.time, 'still');
  }

  release(): void {
    for (const view of this.#views()) view.release();
    this.#awaited = undefined;
  }

  #views(): SlideView[] {
    return [this.current, this.#upcoming, ...this.#leaving.map(({ view }) => view)].filter((view) => !!view);
  }

  #heldAt(): number | undefined {
    if (!this.held || !this.#context.model.base.autonext || this.#context.model.order.length < 2)
      return undefined;
    const { last } = this.current.fullView;
    return this.current.time <= last ? last : undefined;
  }

  #viewOf(position: number): SlideView {
    if (this.#upcoming?.position !== position) {
      this.#upcoming?.release();
      this.#upcoming = new SlideView(position, this.#container, this.#context, this.#playback);
    }
    return this.#upcoming;
  }

  #loadUpcoming(): SlideView {
    return this.#viewOf(this.playlist.upcoming);
  }

  #loadAhead(): void {
    const { current } = this;
    const { model, bannerSignal } = this.#context;
    // A single slide has its files already, so its next `SlideView` is built only when it is nearly due.
    if (model.order.length < 2) return;
    // After a pause, so that building the next slide does not delay the first frame of this one.
    setTimeout(() => this.current === current && !bannerSignal.aborted && this.#loadUpcoming(), 100);
  }

  #replaceCurrent(remaining: number, fadeSeconds?: number): SlideView {
    const previous = this.current as SlideView | undefined;
    if (previous?.revealed) {
      const root = this.#container.getRootNode() as ShadowRoot;
      if (previous.element.contains(root.activeElement)) this.#container.focus({ preventScroll: true });
      previous.element.inert = true;
      // A slide that fades lies on top and uncovers the next. One that does not is covered by it.
      previous.element.classList.add(fadeSeconds || previous.slide.attributes.fadeout ? 'above' : 'below');
      if (this.#leaving.push({ view: previous, remaining, fadeSeconds }) > MAX_LEAVING)
        this.#leaving.shift()!.view.release();
    } else previous?.release();
    this.current = this.#viewOf(this.playlist.current);
    this.#upcoming = undefined;
    this.#overdue = 0;
    return this.current;
  }

  #advanceLeaving(seconds: number, frame: Frame): void {
    this.#leaving = this.#leaving.filter((leaving) => {
      const { view, fadeSeconds } = leaving;
      const remaining = (leaving.remaining -= seconds);
      if (remaining > 0) view.render(view.time + seconds, frame, fadeSeconds ? remaining / fadeSeconds : 1);
      else view.release();
      return remaining > 0;
    });
  }

  /** Stops the clock until `work` is done. With `cut`, slides that are leaving go at once. */
  async #waitFor(work: Promise<void>, cut: boolean): Promise<void> {
    this.#awaited = work;
    await work;
    if (this.#awaited !== work) return;
    this.#awaited = undefined;
    this.#advanceLeaving(cut ? Infinity : 0, 'still');
    this.current.render(this.current.time, 'still');
    this.current.reveal();
    this.#loadAhead();
    this.#listener.opened();
  }
}
