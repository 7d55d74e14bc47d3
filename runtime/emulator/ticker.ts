import { startBackgroundTimer } from './background-timer.js';

type Listener = (now: number) => void;

/** Hidden tabs and frames get no animation frames, so a timer stands in after this long. */
const TIMER_MILLISECONDS = 40;

const listeners = new Set<Listener>();
let frame = 0;
let timer: ReturnType<typeof setInterval> | undefined;
let lastFrameAt = 0;
let stopBackgroundTimer: (() => void) | undefined;

function tickAll(now: number): void {
  for (const listener of [...listeners]) if (listeners.has(listener)) listener(now);
}

function onFrame(now: number): void {
  frame = requestAnimationFrame(onFrame);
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
    frame = requestAnimationFrame(onFrame);
    timer = setInterval(onTimer, TIMER_MILLISECONDS);
    document.addEventListener('visibilitychange', followVisibility);
  } else if (listeners.size === 0 && timer !== undefined) {
    cancelAnimationFrame(frame);
    clearInterval(timer);
    timer = undefined;
    document.removeEventListener('visibilitychange', followVisibility);
  }
  followVisibility();
}
