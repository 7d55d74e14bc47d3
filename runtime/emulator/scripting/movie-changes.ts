import { withClassAtTopLevel } from '../../swf/abc-names.js';
import { isAbcTag } from '../../swf/abc-strings.js';
import { holdsText } from '../../swf/find-bytes.js';
import type { Swf } from '../../swf/swf.js';
import { type Tag, TagCode } from '../../swf/tags.js';

/** What an extension changes in a movie. All but the embedded movie's `scripts` make the core play a copy of the file. */
export interface MovieChanges {
  /** Run before all of the movie's own. */
  scripts?: readonly Tag[];
  /** Go first in the movie's own first frame. */
  firstTags?: readonly Tag[];
  /** Changes the copy's bytes in place. */
  edit?: (copy: Swf) => void;
  /** The main timeline does not start again after its last frame. */
  playsOnce?: boolean;
  /** A copy is needed even if nothing in it changes. */
  decompressed?: boolean;
}

export function abcTags(compiled: readonly string[]): Tag[] {
  return compiled.map((base64) => ({
    code: TagCode.DoAbc,
    body: new Uint8Array([...atob(base64)].map((character) => character.charCodeAt(0))),
  }));
}

/** Whether a movie's ActionScript 3 holds each of these names. */
export function namesAll({ tags }: Swf, ...names: string[]): boolean {
  return names.every((name) => tags.some((tag) => isAbcTag(tag) && holdsText(tag.body, name)));
}

/** Our top-level classes, which the movie then uses in place of the package's classes of the same names. */
export function replacedClasses(
  compiled: readonly string[],
  packageName: string,
  ...names: string[]
): MovieChanges {
  return {
    scripts: abcTags(compiled),
    edit({ tags }) {
      for (const tag of tags.filter(isAbcTag)) {
        for (const name of names)
          if (holdsText(tag.body, name)) tag.body.set(withClassAtTopLevel(tag, packageName, name) ?? []);
      }
    },
  };
}
