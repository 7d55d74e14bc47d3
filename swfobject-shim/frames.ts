// Same-origin frames and popups play movies without a script tag of their own: most adverts were written into
// an empty iframe. Each gets `announcePlugin` at once, and our script when Flash markup appears in it.
import { isFlash } from '../runtime/markup/flash-elements.js';
import { settings } from '../runtime/settings.js';
import { PAGE_SETTINGS, textOfSetting } from './configure.js';
import { PLUGIN_TAGS } from './markup/marks.js';
import { announcePlugin } from './plugin/navigator.js';

/** Marks a document that some copy of our script already watches. */
const WATCHED = Symbol.for('afterflash.watched');
const FRAME_TAGS = 'iframe,frame';

function addScript(page: Document, src: string): HTMLElement {
  const script = page.createElement('script');
  for (const name of PAGE_SETTINGS) {
    const text = textOfSetting(settings()[name]);
    if (text && name !== 'poster')
      script.setAttribute(`data-${name}`, /Url$/.test(name) ? new URL(text, document.baseURI).href : text);
  }
  script.src = src;
  // After the body, so that `mayBeOpen` is false even if the page never calls `document.close()`.
  return page.documentElement.appendChild(script);
}

function needsScript(element: HTMLElement): boolean {
  // What we add to the markup in a rich-text editor would be saved with it.
  const { ownerDocument: page } = element;
  const isLeftAlone =
    element.isContentEditable ||
    page.designMode === 'on' ||
    page.documentElement?.hasAttribute('data-ruffle-optout');
  return element.isConnected && !isLeftAlone && isFlash(element);
}

function documentOf(view: Window | null): (Document & { [WATCHED]?: boolean }) | undefined {
  try {
    return view?.document;
  } catch {
    // The window is cross-origin.
    return undefined;
  }
}

/** Watches a window's document, and through it all its frames and popups. `src` gives the URL of our script. */
export function watchFrames(view: Window | null, src: () => string): void {
  const page = documentOf(view);
  if (!view || !page || page[WATCHED]) return;
  page[WATCHED] = true;
  let script: HTMLElement | undefined;
  const hasOurs = (): boolean => 'Afterflash' in view;
  const again = (): void => watchFrames(view, src);
  // By the timeout, the next document exists, and its scripts have usually not run yet.
  const onLeave = (): unknown => setTimeout(again);
  const lookAt = (element: HTMLElement): void => {
    if (/^i?frame$/.test(element.localName)) watchFrames((element as HTMLIFrameElement).contentWindow, src);
    else if (
      /^(object|embed)$/.test(element.localName) &&
      (script ? !script.isConnected : !hasOurs()) &&
      needsScript(element)
    )
      script = addScript(page, src());
  };
  const onLoad = ({ target }: Event): void => lookAt(target as HTMLElement);
  const lookInto = (nodes: Iterable<Node>): void => {
    // document.open() removes listeners. An empty iframe loads as it is inserted, before a script can write to it.
    page.addEventListener('load', onLoad, true);
    if (view !== window) view.addEventListener('pagehide', onLeave);
    for (const node of nodes as Iterable<HTMLElement>) {
      lookAt(node);
      if (node.firstElementChild)
        node.querySelectorAll<HTMLElement>(`${FRAME_TAGS},${PLUGIN_TAGS}`).forEach(lookAt);
    }
  };

  if (!hasOurs()) announcePlugin(view.navigator);
  const open = Reflect.get(view, 'open');
  // An old page may have an `open` of its own.
  if (typeof open === 'function') {
    view.open = (...args) => {
      const popup = open.apply(view, args);
      watchFrames(popup, src);
      return popup;
    };
  }
  // A frame's first page reuses the window of its initial empty document, so this listener fires for it.
  view.addEventListener('DOMContentLoaded', again);
  new MutationObserver((records) => {
    for (const { target, addedNodes } of records) {
      lookAt(target as HTMLElement);
      lookInto(addedNodes);
    }
  }).observe(page, { childList: true, subtree: true });
  lookInto([page]);
}
