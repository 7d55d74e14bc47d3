import { isPluginTag } from '../../runtime/markup/element.js';
import { PLUGIN_TAGS } from './marks.js';

export function isPluginElement(node: Node): node is HTMLElement {
  // Not nodeName, which another Ruffle's elements imitate.
  return isPluginTag(node as Element);
}

/** An element and the objects and embeds inside it, outermost first. */
export function withNested(element: HTMLElement): HTMLElement[] {
  return [element, ...element.querySelectorAll<HTMLElement>(PLUGIN_TAGS)];
}

/** Whether the parser may still add params to an object: nothing follows it yet. */
export function mayBeOpen(element: Node): boolean {
  for (let at: Node | null = element; at; at = at.parentNode) if (at.nextSibling) return false;
  return document.readyState === 'loading';
}
