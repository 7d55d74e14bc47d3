// A stock Ruffle that is already running replaces every Flash element, ours too. Replacing it back would loop
// for ever, so that Ruffle plays the movie.
import { isOtherRufflePlayer } from '../../runtime/emulator/other-ruffle.js';
import { STAGE_TAG, STATE } from './marks.js';
import { partnerOf } from './embed-replacement.js';

/** Removes what would hide or cover the other player's element. */
export function unmark(element: Element): void {
  element.removeAttribute(STATE);
  for (const stage of element.querySelectorAll(STAGE_TAG)) stage.remove();
}

export function holdsOtherPlayer(box: Element): boolean {
  return [...box.querySelectorAll('*')].some(isOtherRufflePlayer);
}

export function noteOtherPlayer({ addedNodes, removedNodes }: MutationRecord): void {
  const player = addedNodes[0] as Element | undefined;
  if (!player || !isOtherRufflePlayer(player)) return;
  unmark(player);
  const id = removedNodes[0] && partnerOf(removedNodes[0])?.id;
  if (id) player.id = id;
}
