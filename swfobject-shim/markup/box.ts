import { pageState } from '../../bridge/page-state.js';
import styles from './box.css';
import { STAGE_TAG, STAND_IN, STATE, TALL, TEXT_TAG } from './marks.js';
import { forward } from './members.js';
import { takeStylesOf } from './page-styles.js';
import { withNested } from './recognise.js';

const LAYOUT_ATTRIBUTES = ['width', 'height', 'align', 'hspace', 'vspace'];
const LAYOUT_MEMBERS = [
  'style',
  'focus',
  'getBoundingClientRect',
  'getClientRects',
  'clientWidth',
  'clientHeight',
  ...['Width', 'Height', 'Left', 'Top', 'Parent'].map((name) => `offset${name}`),
];

function addStyles(box: HTMLElement): void {
  const sheet = pageState('box styles', () => {
    const created = new CSSStyleSheet();
    created.replaceSync(styles);
    return created;
  });
  const { adoptedStyleSheets } = box.getRootNode() as Document | ShadowRoot;
  if (!adoptedStyleSheets.includes(sheet)) adoptedStyleSheets.push(sheet);
}

/** Hides an object's alternative content and gives it an empty stage, in place of any that was copied with it. */
export function prepareBox(box: HTMLElement): HTMLElement {
  addStyles(box);
  for (const copied of box.querySelectorAll(STAGE_TAG)) copied.remove();
  box.setAttribute(STATE, 'movie');
  return box.appendChild(document.createElement(STAGE_TAG));
}

export function wrapAlternativeText(box: HTMLElement): void {
  for (const object of withNested(box)) {
    for (const node of [...object.childNodes]) {
      if (node.nodeName !== '#text' || !/[^ \t\r\n]/.test(node.nodeValue ?? '')) continue;
      object.insertBefore(document.createElement(TEXT_TAG), node).appendChild(node);
    }
  }
}

/** Keeps a box laid out as the plugin's was, and as the elements hidden behind it ask. Returns the undo. */
export function layOut(box: HTMLElement, stage: HTMLElement, hidden: HTMLElement[]): () => void {
  const copy = (from: Element, name: string): void => {
    const value = from.getAttribute(name);
    if (value) box.setAttribute(name, value);
  };
  const attributes = new MutationObserver((records) => {
    for (const { target, attributeName } of records) copy(target as Element, attributeName as string);
  });
  for (const element of hidden) {
    if (!box.hasAttribute(STAND_IN)) {
      for (const name of LAYOUT_ATTRIBUTES) if (!box.getAttribute(name)) copy(element, name);
      const { cssText } = element.style;
      if (cssText && !box.style.cssText) box.style.cssText = cssText;
      attributes.observe(element, { attributeFilter: LAYOUT_ATTRIBUTES });
    }
    forward(element, box, LAYOUT_MEMBERS);
  }
  takeStylesOf(hidden, box);

  const fit = (): void => {
    stage.toggleAttribute('inline', getComputedStyle(box).display === 'inline');
    if (box.clientWidth && !box.clientHeight) box.setAttribute(TALL, '');
  };
  // A change of size made inside the observer's own callback would raise an error on the window.
  const sizes = new ResizeObserver(() => requestAnimationFrame(fit));
  sizes.observe(box);
  sizes.observe(stage);
  // Games call focus() on the movie to get the keyboard.
  Object.defineProperty(box, 'focus', {
    configurable: true,
    writable: true,
    value: (options?: FocusOptions) => (stage.firstElementChild as HTMLElement | null)?.focus(options),
  });
  return () => {
    attributes.disconnect();
    sizes.disconnect();
  };
}
