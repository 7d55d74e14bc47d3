import { abcStrings } from '../swf/abc-strings.js';
import { actionStrings } from '../swf/action-strings.js';
import { holdsText } from '../swf/find-bytes.js';
import type { Swf } from '../swf/swf.js';

/** A movie that escapes its strings for the page needs such a constant to do it with. */
const ESCAPING = /^\\$|\\[\\nrt"']|StringForJS/;

/** Decides from the code of a player's movies whether the backslashes in their strings are escapes. */
export class StringEscapes {
  /** The embedded movie is read at the first backslash. Most never send one. */
  #unread: Swf | undefined;
  #foundEscaping = false;
  #foundCaller = false;

  constructor(embedded: Swf) {
    this.#unread = embedded;
  }

  /** A loaded movie is read at once, so that its bytes need not be kept. */
  movieLoaded(swf: Swf): void {
    if (!this.#foundEscaping && holdsText(swf.body, 'ExternalInterface')) this.#read(swf);
  }

  /** Where the code that calls the page is packed or obfuscated, strings are decoded as Flash Player's were. */
  readonly areIn = (text: string): boolean => {
    // Some pages doubled each backslash themselves before they gave a string to a movie, as YUI's SWFStore does.
    if (!text.replace(/\\\\/g, '').includes('\\')) return true;
    if (this.#unread) this.#read(this.#unread);
    this.#unread = undefined;
    return this.#foundEscaping || !this.#foundCaller;
  };

  #read(swf: Swf): void {
    for (const text of swf.avm === 2 ? abcStrings(swf) : actionStrings(swf)) {
      this.#foundEscaping ||= ESCAPING.test(text);
      this.#foundCaller ||= text.includes('ExternalInterface');
    }
  }
}
