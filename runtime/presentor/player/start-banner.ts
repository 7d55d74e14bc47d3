import { diagnosticOf } from '../../diagnostics.js';
import controlStyles from '../controls/controls.css';
import { createControls, DIAL_STEPS } from '../controls/controls.js';
import { setAttributes, stylesheetOf } from '../dom.js';
import type { Playback } from '../context/banner-context.js';
import bannerStyles from './banner.css';
import type { Soundtrack } from '../context/banner-context.js';
import { type BannerOptions, createContext, loadEngineFonts } from './create-context.js';
import { FrameLoop } from './frame-loop.js';
import { Show } from './show.js';
import { SLIDE_TIME } from './slide-time.js';
import { createStage } from './stage.js';
import { isTabHidden, watchVisibility } from '../../visibility.js';

/** What `<presentor-banner>` drives. The element itself holds `paused` and `muted`. */
export interface RunningBanner {
  /** Resolves once the first slide shows. */
  start(): Promise<void>;
  /** `paused` or `muted` has changed. */
  update(): void;
  slide(): number;
  step(direction: 1 | -1): void;
  goTo(nr: number): void;
  seek(seconds: number): Promise<void>;
}

const SOUND_STEP = 0.06;

let styles: CSSStyleSheet | undefined;

/** Wires a banner's parts together. Rejects with a failure when the document cannot be used. */
export async function startBanner(options: BannerOptions): Promise<RunningBanner> {
  const { host, signal } = options;
  const context = createContext(options);
  await loadEngineFonts(context);
  // A listener for the document's warnings may have removed the element.
  signal.throwIfAborted();
  const { model, settings } = context;
  const reducedMotion = matchMedia('(prefers-reduced-motion: reduce)');
  let soundtrack: Soundtrack | undefined;
  let playback: Playback | undefined;

  context.adoptStyles((styles ??= stylesheetOf(bannerStyles + controlStyles)));
  const stage = createStage(host, model.base, context.engine, signal);
  const show = new Show(stage.slides, context, { slideChanged, opened });
  const { playlist } = show;
  Reflect.set(host, SLIDE_TIME, () => show.current.time);
  const loop = new FrameLoop(context.frameRate, stillFor, (seconds, frame) => {
    show.advance(seconds, frame);
    if (frame === 'key' && !signal.aborted) timeChanged();
  });
  const visibility = watchVisibility(host, update, signal);
  const isVisible = (): boolean => visibility.inView && !isTabHidden();
  const controls = createControls(stage, context, {
    // While paused, jump to the full view: most slides show nothing yet at their start.
    step: (direction) => step(direction, host.paused),
    pick: (position) => pick(position, host.paused),
    togglePause: () => (host.paused = !host.paused),
    toggleMute: () => (host.muted = !host.muted),
    hold(held) {
      show.held = held;
      loop.update();
    },
  });

  function update(): void {
    loop.catchUp();
    if (signal.aborted) return;
    const { paused, muted } = host;
    const unseen = settings.pauseOutOfView && !isVisible();
    const playing = !paused && !unseen;
    if (playback?.playing !== playing || playback.unseen !== unseen || playback.muted !== muted) {
      playback = { playing, unseen, muted };
      show.setPlayback(playback);
      soundtrack?.setPlayback(playback);
    }
    controls.setState(paused, muted);
    setAttributes(stage.slides, { 'aria-live': paused || !model.base.autonext ? 'polite' : 'off' });
    if (show.current) loop.update();
  }

  function stillFor(): number {
    const seconds = signal.aborted ? Infinity : show.stillFor;
    if (seconds === Infinity) return seconds;
    // Sound fades and the clock's dial follow the slide's time, so they need regular frames.
    if (show.current.slide.sound) return Math.min(seconds, SOUND_STEP);
    return model.base.addclock.value ? Math.min(seconds, show.handover / DIAL_STEPS) : seconds;
  }

  function timeChanged(): void {
    controls.setProgress(show.current.time / show.handover);
    soundtrack?.setTime(show.current.time);
  }

  function opened(): void {
    timeChanged();
    loop.restart();
  }

  function startSound(): void {
    soundtrack?.startSlide(show.current.slide, model.order[playlist.upcoming]!);
  }

  function slideChanged(): void {
    controls.setSlide(playlist.current);
    startSound();
    host.dispatchEvent(
      new CustomEvent('slidechange', { detail: { slide: show.current.slide.nr }, bubbles: true }),
    );
  }

  function jump(inFullView: boolean): Promise<void> {
    return show.jump(inFullView || (host.paused && reducedMotion.matches));
  }

  function pick(position: number, inFullView = false): void {
    playlist.moveTo(position);
    void jump(inFullView);
  }

  function step(direction: 1 | -1, inFullView = false): void {
    if (direction > 0) playlist.moveTo(playlist.upcoming);
    else playlist.moveBack();
    void jump(inFullView);
  }

  async function loadSoundtrack(): Promise<void> {
    try {
      const { createSoundtrack } = await import('../media/index.js');
      if (signal.aborted) return;
      soundtrack = createSoundtrack(context);
      soundtrack.setPlayback(playback!);
      startSound();
    } catch (error) {
      context.report({ ...diagnosticOf(error, 'download-failed', model.file), severity: 'warning' });
    }
  }

  reducedMotion.addEventListener('change', () => reducedMotion.matches && host.pause(), { signal });
  signal.addEventListener('abort', () => {
    loop.update();
    show.release();
    soundtrack?.release();
  });

  return {
    async start() {
      if (reducedMotion.matches) host.pause();
      update();
      await jump(false);
      if (model.order.some((slide) => slide.sound)) void loadSoundtrack();
    },
    update,
    slide: () => model.order[playlist.current]!.nr,
    step,
    goTo(nr) {
      const position = model.order.findIndex((slide) => slide.nr === Number(nr));
      if (position < 0) throw new RangeError(`goTo() needs the nr of a slide that plays, and ${nr} is none.`);
      pick(position);
    },
    async seek(seconds) {
      if (!Number.isFinite(seconds) || seconds < 0)
        throw new RangeError(`seek() needs seconds from 0, not ${seconds}.`);
      await show.seek(seconds);
    },
  };
}
