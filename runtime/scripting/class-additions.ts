import { type AddedScripts, combined } from '../emulator/scripting/added-scripts.js';
import { spliceMovie } from '../emulator/scripting/splice-movie.js';
import { holdsText } from '../swf/find-bytes.js';
import type { Swf } from '../swf/swf.js';

/** Completes one of the player's classes. Undefined for a movie that does not use it. */
export type ClassAddition = (swf: Swf) => Promise<AddedScripts | undefined>;

const FIRST_CASE_SENSITIVE_VERSION = 7;

/** Flex compares a library's hash with the one that it was built with, before it runs it. */
function mayHashDownloads({ body }: Swf): boolean {
  return (
    holdsText(body, 'loadBytes') && ['SHA256', 'SHA1', 'MD5', 'digest'].some((text) => holdsText(body, text))
  );
}

function sharesGlobal(one: Swf, other: Swf): boolean {
  const isCaseSensitive = ({ version }: Swf): boolean => version >= FIRST_CASE_SENSITIVE_VERSION;
  return one.avm === 1 && other.avm === 1 && isCaseSensitive(one) === isCaseSensitive(other);
}

/** Finds the scripts that a player's movies need, for the embedded one and for those that it loads. */
export class ClassAdditions {
  private readonly inPrelude = new Set<ClassAddition>();

  constructor(
    private readonly embedded: Swf,
    private readonly additions: readonly ClassAddition[],
  ) {}

  async forEmbedded(): Promise<AddedScripts[]> {
    const found = await Promise.all(this.additions.map((addition) => addition(this.embedded)));
    this.additions.forEach((addition, index) => found[index] && this.inPrelude.add(addition));
    return found.filter((scripts) => scripts !== undefined);
  }

  /** A loaded movie can have no prelude, so our scripts go into a copy of it. Undefined where it needs none. */
  async copyOfLoaded(swf: Swf): Promise<Uint8Array<ArrayBuffer> | undefined> {
    const shared = sharesGlobal(this.embedded, swf);
    const needed: AddedScripts[] = [];
    for (const addition of this.additions) {
      const scripts = await addition(swf);
      if (!scripts) continue;
      if (!shared || !this.inPrelude.has(addition)) needed.push(scripts);
      else if (scripts.edit) needed.push({ ...scripts, tags: [] });
    }
    if (needed.length === 0 || mayHashDownloads(this.embedded)) return undefined;
    const { tags, edit } = combined(needed);
    return spliceMovie(swf, { prologue: tags, edit, loop: true });
  }
}
