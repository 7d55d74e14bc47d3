import { join, posix } from 'node:path';
import { PNG } from 'pngjs';
import { stageOf } from '../conformance/cases.js';

/** @import { Played, Players } from '../conformance/players.js' */
/** @typedef {{ draws: boolean, faults: string[] }} Outcome */

const FRAMES = 12;
const MAX_SIDE = 240;
/** Milliseconds that a loaded file gets to take effect: at first, and on both sides before a fault is listed. */
const LOAD_WAITS = [15, 250];
/** Missing files and the emulator's remarks on what it lacks are left out. */
const ERROR = /^(extension-off|emulator-crashed|script-timeout|broken-movie)|^emulator-log.*error/is;

/** @param {string | undefined} dataUrl */
function isBlank(dataUrl) {
  const bytes = dataUrl?.split(',')[1];
  if (!bytes) return true;
  const { data } = PNG.sync.read(Buffer.from(bytes, 'base64'));
  return data.every((value, at) => value === data[at % 4]);
}

/** @param {Played} played */
const draws = ({ pictures }) => !Object.values(pictures).every(isBlank);

/** @param {Played} played */
function faultsOf(played) {
  const errors = (played.complaints ?? []).filter((text) => ERROR.test(text));
  // Stack traces, memory addresses and random numbers in URLs differ from run to run.
  const plain = errors.map((text) => text.replace(/\n.*/s, '').replace(/0x[\da-f]+|\d{5,}/g, '…'));
  const blank = draws(played) ? [] : ['The picture is blank.'];
  return [...new Set([...plain, ...(played.failure ? [played.failure] : []), ...blank])];
}

/**
 * Plays a movie's first frames, and gives the faults that it has only with the extensions on.
 * @param {Players} players
 * @param {string} folder
 * @param {string} path
 * @returns {Promise<Outcome>}
 */
export async function faultsOfExtensions(players, folder, path) {
  const { width, height, frameRate } = await stageOf(join(folder, path));
  const scale = Math.min(1, MAX_SIDE / Math.max(width, height));
  const movie = /** @type {const} */ ({
    name: posix.dirname(path),
    file: posix.basename(path),
    stage: async () => ({ width: Math.ceil(width * scale), height: Math.ceil(height * scale), frameRate }),
    ticks: FRAMES,
    renderer: 'webgl',
    quality: 'high',
    hasSound: false,
  });
  const pictures = [1, FRAMES].map((tick) => ({ tick }));
  /** @type {Outcome} */
  let outcome = { draws: false, faults: [] };
  for (const loadWait of LOAD_WAITS) {
    const played = await players.play('ours', { ...movie, pictures }, loadWait);
    const faults = faultsOf(played);
    const shared =
      faults.length > 0
        ? faultsOf(await players.play('ours', { ...movie, pictures, extensions: 'none' }, loadWait))
        : [];
    outcome = { draws: draws(played), faults: faults.filter((fault) => !shared.includes(fault)) };
    if (outcome.faults.length === 0) break;
  }
  return outcome;
}
