// Which <object> and <embed> elements are movies. The browser and the command both ask here.
import { attributeOf, descendantsOf, isPluginTag, type MarkupElement } from './element.js';
import { ownParams, sourceOf } from './params.js';
import { videoSitePlayer } from './video-sites.js';

/** On the object that the browser code puts before a lone embed, to show its movie. */
export const EMBED_BOX = 'data-afterflash-embed';

/** Undefined for an element that says nothing either way. */
function declaresFlash(element: MarkupElement): boolean | undefined {
  const params = ownParams(element);
  const classId = params.get('classid');
  const type = attributeOf(element, 'type')?.trim() || params.get('codetype') || '';
  if (attributeOf(element, EMBED_BOX) !== undefined || /shockwave-flash|futuresplash/i.test(type))
    return true;
  if (classId) return /d27cdb6e-ae6d-11cf-96b8-444553540000/i.test(classId);
  if (type && !/octet-stream|flash/i.test(type)) return false;
  const source = sourceOf(params);
  // wget writes a query string into a file's name after %3F or @.
  if (/^[^?#]*\.(swf|spl)([?#&@]|%3f|$)/i.test(source) || videoSitePlayer(source, params.get('flashvars')))
    return true;
  return params.has('data') ? false : undefined;
}

export function isFlash(element: MarkupElement): boolean {
  // Video sites handed out a bare <object> around an <embed> that alone had the type.
  return declaresFlash(element) ?? descendantsOf(element).filter(isPluginTag).some(declaresFlash);
}

/** Browsers draw none of its children, which are fallbacks for older ones. */
function hidesChildren(element: MarkupElement): boolean {
  if (element.localName !== 'object')
    return /^(video|audio|canvas|noscript|noembed)$/.test(element.localName);
  const has = (name: string): boolean => attributeOf(element, name) !== undefined;
  return (
    has('declare') || (has('data') && /^(image|text)\/|\/pdf$/i.test(attributeOf(element, 'type') ?? ''))
  );
}

/** The outermost Flash element at or around an object or embed, unless a browser with the plugin would not have run it. */
export function movieRootOf<T extends MarkupElement>(element: T): T | undefined {
  let root: T | undefined;
  let isHidden = false;
  for (let at: T | null = element; at; at = at.parentElement as T | null) {
    if (isPluginTag(at) && isFlash(at)) [root, isHidden] = [at, false];
    isHidden ||= hidesChildren(at);
  }
  return isHidden ? undefined : root;
}

/** A movie's root, and the elements inside it that describe the same movie. */
export function movieElements<T extends MarkupElement>(root: T): T[] {
  // An untyped embed belongs to the object whatever its URL, but an inner object may be a fallback picture.
  const isUntypedEmbed = (it: T): boolean =>
    it.localName === 'embed' && attributeOf(it, 'type') === undefined;
  return [
    root,
    ...descendantsOf(root).filter((it) => isPluginTag(it) && (isUntypedEmbed(it) || isFlash(it))),
  ];
}
