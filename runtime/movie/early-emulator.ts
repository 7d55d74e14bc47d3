import { concatenate } from '../bytes.js';
import { canRunEmulator } from '../emulator/core/browser-support.js';
import { compileRuffle } from '../emulator/core/compile.js';
import { presentorDocumentNames } from '../swf/presentor-movie.js';
import { readSwf, signatureOf } from '../swf/swf.js';
import { TagCode } from '../swf/tags.js';

/** Starts the emulator's downloads. Whoever then starts a player meets, and reports, any failure of theirs. */
export function fetchEmulator(): void {
  if (!canRunEmulator()) return;
  void Promise.allSettled([
    compileRuffle(),
    import('../emulator/player.js'),
    import('../scripting/scripted-player.js'),
  ]);
}

async function rulesOutPresentor(start: Uint8Array): Promise<boolean> {
  // Presentor predates LZMA movies, whose decoder cannot read a part of one either.
  if (signatureOf(start) === 'ZWS') return false;
  const swf = await readSwf(start);
  if (swf.tags.length === 0) return false;
  if (swf.avm === 1) return true;
  // A document class, which Presentor is, lies in the first frame.
  return swf.tags.some(({ code }) => code === TagCode.ShowFrame) && !presentorDocumentNames(swf);
}

/** Watches a movie arrive, and fetches the emulator beside it as soon as it cannot be a Presentor. */
export function fetchEmulatorWhenNeeded(): (chunk: Uint8Array) => void {
  let received: Uint8Array[] | undefined = [];
  let lookPending = false;
  let pause = 0;
  const look = async (chunks: Uint8Array[]): Promise<void> => {
    lookPending = false;
    const start = performance.now();
    // Reading the whole movie will tell whether it is really broken, and say so.
    const ruledOut = await rulesOutPresentor(concatenate(chunks)).catch(() => false);
    // Each look reads from the start, so looks grow rarer as they grow dearer.
    pause = (performance.now() - start) * 10;
    if (!ruledOut) return;
    received = undefined;
    fetchEmulator();
  };
  return (chunk) => {
    const chunks = received;
    chunks?.push(chunk);
    if (!chunks || lookPending) return;
    lookPending = true;
    setTimeout(() => void look(chunks), pause);
  };
}
