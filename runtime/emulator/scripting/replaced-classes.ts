import { withClassAtTopLevel } from '../../swf/abc-names.js';
import { isAbcTag } from '../../swf/abc-strings.js';
import { holdsText } from '../../swf/find-bytes.js';
import type { Tag } from '../../swf/tags.js';
import { abcTags, type AddedScripts, combined } from './added-scripts.js';

/** Our top-level classes, which the movie then uses in place of the package's classes of the same names. */
export function replacedClasses(
  compiled: readonly string[],
  packageName: string,
  ...names: string[]
): AddedScripts {
  const edits = names.map((name) => ({
    tags: [],
    edit: (tag: Tag) =>
      isAbcTag(tag) && holdsText(tag.body, name) ? withClassAtTopLevel(tag, packageName, name) : undefined,
  }));
  return combined([{ tags: abcTags(compiled) }, ...edits]);
}
