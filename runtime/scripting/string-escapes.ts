import { abcStrings } from '../swf/abc-strings.js';
import { actionStrings } from '../swf/action-strings.js';
import { holdsText } from '../swf/find-bytes.js';
import type { Swf } from '../swf/swf.js';

/** A movie that escapes its strings for the page needs such a constant to do it with. */
const ESCAPING = /^\\$|\\[\\nrt"']|StringForJS/;

/** Decides from the code of a player's movies whether the backslashes in their strings are escapes. */
export class StringEscapes {
  readonly #embedded: Swf;
  #inEmbedded: boolean | undefined;
  #inLoaded = false;

  constructor(embedded: Swf) {
    this.#embedded = embedded;
  }

  /** A loaded movie is read at once, so that its bytes need not be kept. */
  movieLoaded(swf: Swf): void {
    this.#inLoaded ||= !this.#inEmbedded && holdsText(swf.body, 'ExternalInterface') && escapes(swf);
  }

  /** The embedded movie is read at the first backslash. Most never send one. */
  readonly areUsed = (): boolean => this.#inLoaded || (this.#inEmbedded ??= escapes(this.#embedded));
}

function escapes(swf: Swf): boolean {
  return [...(swf.avm === 2 ? abcStrings(swf) : actionStrings(swf))].some((text) => ESCAPING.test(text));
}
