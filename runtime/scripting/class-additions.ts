import { type AddedScripts, combined } from '../emulator/scripting/added-scripts.js';
import type { Swf } from '../swf/swf.js';

/** Gives the scripts that complete one of Ruffle's classes, or undefined if the movie does not use it. */
export type ClassAddition = (swf: Swf) => Promise<AddedScripts | undefined>;

const FIRST_CASE_SENSITIVE_VERSION = 7;

function sharesGlobal(one: Swf, other: Swf): boolean {
  const isCaseSensitive = ({ version }: Swf): boolean => version >= FIRST_CASE_SENSITIVE_VERSION;
  return one.avm === 1 && other.avm === 1 && isCaseSensitive(one) === isCaseSensitive(other);
}

/** Finds the scripts that a player's movies need, for the embedded one and for those that it loads. */
export class ClassAdditions {
  readonly #embedded: Swf;
  readonly #additions: readonly ClassAddition[];
  readonly #inSetupMovie = new Set<ClassAddition>();

  constructor(embedded: Swf, additions: readonly ClassAddition[]) {
    this.#embedded = embedded;
    this.#additions = additions;
  }

  async forEmbedded(): Promise<AddedScripts[]> {
    const found = await Promise.all(this.#additions.map((addition) => addition(this.#embedded)));
    this.#additions.forEach((addition, index) => found[index] && this.#inSetupMovie.add(addition));
    return found.filter((scripts) => scripts !== undefined);
  }

  /** Undefined if the loaded movie needs no scripts or edits. */
  async forLoaded(swf: Swf): Promise<AddedScripts | undefined> {
    const shared = sharesGlobal(this.#embedded, swf);
    const needed: AddedScripts[] = [];
    for (const addition of this.#additions) {
      const scripts = await addition(swf);
      if (!scripts) continue;
      if (!shared || !this.#inSetupMovie.has(addition)) needed.push(scripts);
      else if (scripts.edit) needed.push({ ...scripts, tags: [] });
    }
    return needed.length > 0 ? combined(needed) : undefined;
  }
}
