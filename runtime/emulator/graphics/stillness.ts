/** Longer than a frame of any smooth animation. */
const STILL_AFTER_MILLISECONDS = 250;

let drawnAt = -Infinity;

export function noteDrawing(): void {
  drawnAt = performance.now();
}

/** Whether no movie on the page has changed its picture lately. */
export function picturesStandStill(): boolean {
  return performance.now() - drawnAt > STILL_AFTER_MILLISECONDS;
}
