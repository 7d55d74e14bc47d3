import { pageState } from '../../bridge/page-state.js';
import { concatenate } from '../bytes.js';
import { canRunEmulator } from '../emulator/core/browser-support.js';
import { compileRuffle } from '../emulator/core/compile.js';
import { prefetch } from '../network/prefetch.js';
import { settings } from '../settings.js';
import { presentorDocumentNames } from '../swf/presentor-movie.js';
import { readSwf, signatureOf } from '../swf/swf.js';
import { TagCode } from '../swf/tags.js';

/** A movie cannot ask for its XML or its first slide until the emulator runs, but `migrate` has listed them. */
async function fetchFirstFiles(): Promise<void> {
  if (!settings().archiveUrl) return;
  const { firstFiles } = await import('../archive/archive.js');
  for (const url of await firstFiles()) prefetch(url);
}

/** Starts the emulator's downloads early. A failure is reported later, by the code that starts a player. */
export function fetchEmulator(): void {
  if (!canRunEmulator()) return;
  void Promise.allSettled([
    compileRuffle(),
    pageState('firstFiles', fetchFirstFiles),
    import('../emulator/player.js'),
    import('../scripting/scripted-player.js'),
  ]);
}

async function rulesOutPresentor(start: Uint8Array): Promise<boolean> {
  // Presentor is older than LZMA movies, and the LZMA decoder cannot read a partial download.
  if (signatureOf(start) === 'ZWS') return false;
  const swf = await readSwf(start);
  if (swf.tags.length === 0) return false;
  if (swf.avm === 1) return true;
  // Presentor is a document class, and those are always defined in the first frame.
  return swf.tags.some(({ code }) => code === TagCode.ShowFrame) && !presentorDocumentNames(swf);
}

/** Returns a listener for a movie's chunks. It calls `fetchEmulator` once they rule out a Presentor. */
export function fetchEmulatorWhenNeeded(): (chunk: Uint8Array) => void {
  let received: Uint8Array[] | undefined = [];
  let checkPending = false;
  let pause = 0;
  const check = async (chunks: Uint8Array[]): Promise<void> => {
    checkPending = false;
    const start = performance.now();
    // A broken movie is reported later, when `loadMovie` reads the whole file.
    const ruledOut = await rulesOutPresentor(concatenate(chunks)).catch(() => false);
    // Each check parses from the first byte, so the next one waits ten times as long as this one took.
    pause = (performance.now() - start) * 10;
    if (!ruledOut) return;
    received = undefined;
    fetchEmulator();
  };
  return (chunk) => {
    const chunks = received;
    chunks?.push(chunk);
    if (!chunks || checkPending) return;
    checkPending = true;
    setTimeout(() => void check(chunks), pause);
  };
}
