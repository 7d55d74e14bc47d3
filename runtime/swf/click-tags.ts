/** The name alone, or at the end of a path such as `_root.clickTAG`, `/:clickTag` or `_level0:clickTAG2`. */
const CLICK_TAG = /^(?:(?:_root|_level\d|_parent|this|\.\.)?[./:]+){0,4}(click_?tag_?\d{0,2})$/i;

/** The spellings of clickTAG among a movie's strings. From SWF 7 on, only the exact spelling reaches it. */
export function clickTagsIn(strings: Iterable<string>): string[] {
  const names = [...strings].flatMap((text) => (text.length < 60 && CLICK_TAG.exec(text)?.[1]) || []);
  return [...new Set(names)];
}
