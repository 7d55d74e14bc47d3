import { emulatorProgress, lengthOfBody } from '../network/progress.js';
import { addStyles } from '../style-sheets.js';
import type { MovieArrival } from './fetch-movie.js';
import styles from './progress-bar.css';

/** Most movies start sooner. */
const DELAY_MILLISECONDS = 1000;
const UPDATE_MILLISECONDS = 250;

/** The share that has arrived of the movie and the emulator. A movie of unknown length does not count. */
function percentOf({ loaded, response }: MovieArrival['progress']): number {
  const total = response ? lengthOfBody(response) : 0;
  const emulator = emulatorProgress();
  return Math.floor((100 * (emulator.loaded + Math.min(loaded, total))) / (emulator.total + total || 1));
}

/** Adds a bar to the status in a movie's container, for as long as that is loading. */
export function showProgress(container: HTMLElement, { progress }: MovieArrival): void {
  const status = container.querySelector('afterflash-status');
  const bar = document.createElement('i');
  bar.setAttribute('role', 'progressbar');
  bar.setAttribute('aria-label', 'Loading');
  const update = (): void => {
    if (!status?.isConnected || status.getAttribute('state') !== 'loading') return bar.remove();
    const percent = percentOf(progress);
    // Before and after the downloads, nobody knows how long the rest will take.
    const isKnown = percent > 0 && percent < 100;
    if (isKnown) bar.setAttribute('aria-valuenow', String(percent));
    else bar.removeAttribute('aria-valuenow');
    bar.textContent = isKnown ? `Loading ${percent}%` : 'Loading';
    bar.style.setProperty('--done', `${percent}%`);
    addStyles(status.shadowRoot!, styles);
    if (!bar.parentNode) status.shadowRoot!.appendChild(bar);
    setTimeout(update, UPDATE_MILLISECONDS);
  };
  setTimeout(update, progress.startedAt + DELAY_MILLISECONDS - performance.now());
}
