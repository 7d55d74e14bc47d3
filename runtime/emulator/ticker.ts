import { recorder } from '../recorder.js';
import { startBackgroundTimer } from './background-timer.js';
import { picturesStandStill } from './graphics/stillness.js';

type Listener = (now: number) => void;

/** Hidden tabs and frames get no animation frames, so a timer ticks instead after this long. */
const TIMER_MILLISECONDS = 40;
/** As often as most screens ask for a frame. */
const STILL_TICK_MILLISECONDS = 16;

const listeners = new Set<Listener>();
let cancelFrame: (() => void) | undefined;
let timer: ReturnType<typeof setInterval> | undefined;
let lastFrameAt = 0;
let stopBackgroundTimer: (() => void) | undefined;

function tickAll(now: number): void {
  for (const listener of [...listeners]) if (listeners.has(listener)) listener(now);
}

/** An animation frame costs the browser several times what a timer does, and only a moving picture needs one. */
function requestFrame(): void {
  // An export steps a movie by its animation frames.
  if (picturesStandStill() && document.visibilityState === 'visible' && !recorder()) {
    const id = setTimeout(() => onFrame(performance.now()), STILL_TICK_MILLISECONDS);
    cancelFrame = () => clearTimeout(id);
  } else {
    const id = requestAnimationFrame(onFrame);
    cancelFrame = () => cancelAnimationFrame(id);
  }
}

function onFrame(now: number): void {
  requestFrame();
  tickAll(now);
  lastFrameAt = performance.now();
}

function onTimer(): void {
  const now = performance.now();
  if (document.visibilityState === 'hidden' || now - lastFrameAt > 5 * TIMER_MILLISECONDS) tickAll(now);
}

function followVisibility(): void {
  const wanted = listeners.size > 0 && document.visibilityState === 'hidden';
  if (wanted) stopBackgroundTimer ??= startBackgroundTimer(onTimer);
  else {
    stopBackgroundTimer?.();
    stopBackgroundTimer = undefined;
  }
}

/** One loop drives every running movie, and it stops with the last of them. */
export function setTicking(listener: Listener, ticking: boolean): void {
  if (ticking) listeners.add(listener);
  else listeners.delete(listener);
  if (listeners.size > 0 && timer === undefined) {
    lastFrameAt = performance.now();
    requestFrame();
    timer = setInterval(onTimer, TIMER_MILLISECONDS);
    document.addEventListener('visibilitychange', followVisibility);
  } else if (listeners.size === 0 && timer !== undefined) {
    cancelFrame?.();
    clearInterval(timer);
    timer = undefined;
    document.removeEventListener('visibilitychange', followVisibility);
  }
  followVisibility();
}
