import { failure } from '../../../diagnostics.js';
import type { Launch } from '../swf/item-player.js';
import { lettersOf, type Snapshot, type TrialRun, runTrial } from './trial-run.js';

/** The second is for an effect that shows something else for a while before its text. */
const STILL_SECONDS = [0.5, 3];

export interface TextCheck extends Pick<TrialRun, 'width' | 'height' | 'parent' | 'signal'> {
  text: string;
  /** With the item's own text, unless it is given another. */
  launchWith: (otherText?: string) => Launch;
  /** Another item's text has passed this check with the same file and route. */
  trusted: boolean;
}

function alike(own: Snapshot, other: Snapshot | undefined): boolean {
  // Two runs of an effect that moves at random differ whatever its text.
  return own.isStill || !own.letters
    ? own.fingerprint === other?.fingerprint
    : own.letters === other?.letters;
}

/**
 * Checks that an effect uses the text that it is given: it shows those letters, or another text changes its
 * picture. That works however it receives and draws the text. Rejects with the reason if the check fails.
 */
export async function checkText({ text, launchWith, trusted, ...stage }: TextCheck): Promise<Snapshot> {
  const otherWords = text.length > 2 ? (text.startsWith('W') ? 'M' : 'W') : 'WMWMW';
  // A trial run is invisible, so it first tries the canvas renderer, which starts sooner.
  let renderer: TrialRun['renderer'] = 'canvas';
  for (const stillSeconds of STILL_SECONDS) {
    const run = (otherText?: string): Promise<Snapshot | undefined> =>
      runTrial({
        ...stage,
        renderer,
        stillSeconds,
        launch: launchWith(otherText),
        letters: lettersOf(otherText ?? text),
      });
    let own = await run();
    if (!own && renderer === 'canvas') {
      renderer = 'webgl';
      own = await run();
    }
    if (!own) throw failure('text-effect', 'The effect drew nothing.');
    if (trusted || own.letters === lettersOf(text) || !alike(own, await run(otherWords))) return own;
    if (!own.isStill) break;
  }
  throw failure('text-effect', 'The effect did not take the text.');
}
