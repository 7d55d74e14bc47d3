import { paramKey, type Params, sourceOf } from '../describe.js';
import { PLUGIN_TAGS, STAND_IN } from './marks.js';

/** Browsers draw none of their children, which are fallbacks for older ones. */
const FALLBACK_HOLDERS =
  'video,audio,canvas,noscript,noembed,object[data]:is([type^="image/"],[type^="text/"],[type$="/pdf"])';

export function isPluginElement(node: Node): node is HTMLElement {
  return /^(object|embed)$/i.test(node.nodeName);
}

/** An element and the objects and embeds inside it, outermost first. */
export function withNested(element: HTMLElement): HTMLElement[] {
  return [element, ...element.querySelectorAll<HTMLElement>(PLUGIN_TAGS)];
}

/** An element's attributes and `<param>` children. An empty value counts as none. */
export function ownParams(element: Element): Map<string, string> {
  const params = new Map<string, string>();
  const add = (name: string | null, value: string | null): unknown =>
    name && value && params.set(paramKey(name), value);
  for (const { name, value } of element.attributes) add(name, value);
  for (const param of element.querySelectorAll('param')) {
    if (param.closest('object') === element) add(param.getAttribute('name'), param.getAttribute('value'));
  }
  return params;
}

export function isFlash(element: HTMLElement): boolean {
  const params = ownParams(element);
  const classId = params.get('classid');
  const type = element.getAttribute('type')?.trim() || params.get('codetype') || '';
  if (element.hasAttribute(STAND_IN) || /shockwave-flash|futuresplash/i.test(type)) return true;
  if (classId) return /d27cdb6e-ae6d-11cf-96b8-444553540000/i.test(classId);
  if (type && !/octet-stream|flash/i.test(type)) return false;
  if (/^[^?#]*\.(swf|spl)([?#&]|$)/i.test(sourceOf(params))) return true;
  // Video sites handed out a bare <object> around an <embed> that alone had the type.
  return !params.has('data') && withNested(element).slice(1).some(isFlash);
}

/** The outermost Flash element at or around `element`, unless a browser with the plugin would not have run it. */
export function movieRootOf(element: HTMLElement): HTMLElement | undefined {
  let root: HTMLElement | undefined;
  for (let at: HTMLElement | null | undefined = element; at; at = at.parentElement?.closest('object')) {
    if (isFlash(at)) root = at;
  }
  return root?.closest(`${FALLBACK_HOLDERS},object[declare]`) ? undefined : root;
}

/**
 * The params of one movie that nested elements each describe. The element that the plugin would have run
 * outside Internet Explorer comes first, and the others fill its gaps.
 */
export function movieParams(elements: HTMLElement[]): Params {
  const all = elements.map(ownParams);
  const chosen = all.find((params) => !params.has('classid') && (params.has('data') || params.has('src')));
  const ordered = chosen ? [chosen, ...all] : all;
  const merged = new Map<string, string>();
  for (const params of ordered) params.forEach((value, key) => merged.has(key) || merged.set(key, value));
  const outerId = all[0]?.get('id');
  if (outerId) merged.set('id', outerId);
  return merged.set('data', ordered.map(sourceOf).find(Boolean) ?? '');
}

/** Whether the parser may still add params to an object: nothing follows it yet. */
export function mayBeOpen(element: Node): boolean {
  for (let at: Node | null = element; at; at = at.parentNode) if (at.nextSibling) return false;
  return document.readyState === 'loading';
}
