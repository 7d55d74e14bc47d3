import { reportToPage } from '../diagnostics.js';
import { assetUrl } from '../settings.js';

const INTERVAL_MILLISECONDS = 16;

function createWorker(): Worker {
  const url = assetUrl('timer-worker.js');
  if (new URL(url).origin === location.origin) return new Worker(url);
  // A worker must have the page's origin, but may import from another.
  const starter = new Blob([`importScripts(${JSON.stringify(url)})`], { type: 'text/javascript' });
  return new Worker(URL.createObjectURL(starter));
}

/** Calls `onTime` at the pace of a screen, also in a hidden tab. Returns a function that stops it. */
export function startBackgroundTimer(onTime: () => void): () => void {
  const worker = createWorker();
  // The worker waits for a reply before its next message, so none pile up behind a slow movie.
  worker.onmessage = () => {
    worker.postMessage(INTERVAL_MILLISECONDS);
    onTime();
  };
  worker.onerror = () => {
    const message = 'The page may not start a worker, so movies run slowly while their tab is hidden.';
    reportToPage({ severity: 'info', code: 'emulator-log', message });
  };
  worker.postMessage(INTERVAL_MILLISECONDS);
  return () => worker.terminate();
}
