import { concatenate } from '../bytes.js';
import { compileRuffle } from '../emulator/core/compile.js';
import { presentorDocumentNames } from '../swf/presentor-movie.js';
import { readSwf, signatureOf } from '../swf/swf.js';
import { TagCode } from '../swf/tags.js';

/** Starts the emulator's downloads. Whoever then starts a player meets, and reports, any failure of theirs. */
export function fetchEmulator(): void {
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
  let length = 0;
  let nextLook = 64;
  return (chunk) => {
    if (!received) return;
    received.push(chunk);
    length += chunk.length;
    if (length < nextLook) return;
    nextLook = length * 2;
    rulesOutPresentor(concatenate(received)).then(
      (ruledOut) => {
        if (!ruledOut) return;
        received = undefined;
        fetchEmulator();
      },
      // Reading the whole movie will tell whether it is really broken, and say so.
      () => undefined,
    );
  };
}
