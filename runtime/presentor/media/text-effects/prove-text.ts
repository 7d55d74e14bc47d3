import { failure } from '../../../diagnostics.js';
import type { Launch } from '../movies/item-player.js';
import { lettersOf, type Look, type Rehearsal, rehearse } from './rehearsal.js';

/** The second is for an effect that shows something else for a while before its text. */
const REST_SECONDS = [0.5, 3];

export interface Proof extends Pick<Rehearsal, 'width' | 'height' | 'parent' | 'signal'> {
  text: string;
  /** With the item's own text, unless it is given another. */
  launchWith: (otherText?: string) => Launch;
  /** This file has taken another item's text in this way. */
  trusted: boolean;
}

function alike(own: Look, other: Look | undefined): boolean {
  // Two runs of an effect that moves at random differ whatever its text.
  return own.atRest || !own.letters ? own.fingerprint === other?.fingerprint : own.letters === other?.letters;
}

/**
 * An effect took its text if it shows those letters, or if another text makes it show something else. That holds
 * whatever its calling convention, and however it draws. Rejects with the reason when it did not.
 */
export async function proveText({ text, launchWith, trusted, ...stage }: Proof): Promise<Look> {
  const decoy = text.length > 2 ? (text.startsWith('W') ? 'M' : 'W') : 'WMWMW';
  // Nobody sees a rehearsal, so it tries the renderer that starts sooner.
  let renderer: Rehearsal['renderer'] = 'canvas';
  for (const restSeconds of REST_SECONDS) {
    const run = (otherText?: string): Promise<Look | undefined> =>
      rehearse({
        ...stage,
        renderer,
        restSeconds,
        launch: launchWith(otherText),
        letters: lettersOf(otherText ?? text),
      });
    let own = await run();
    if (!own && renderer === 'canvas') {
      renderer = 'webgl';
      own = await run();
    }
    if (!own) throw failure('text-effect', 'The effect drew nothing.');
    if (trusted || own.letters === lettersOf(text) || !alike(own, await run(decoy))) return own;
    if (!own.atRest) break;
  }
  throw failure('text-effect', 'The effect did not take the text.');
}
