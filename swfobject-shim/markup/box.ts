import { addStyles } from '../../runtime/style-sheets.js';
import styles from './box.css';
import { STAGE_TAG, EMBED_BOX, STATE, TALL, TEXT_TAG } from './marks.js';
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

/** Hides an object's alternative content and appends an empty stage, in place of any cloned one. */
export function prepareBox(box: HTMLElement): HTMLElement {
  addStyles(box.getRootNode() as Document | ShadowRoot, styles);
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

/** Does what box.css cannot: an object's children inherit nothing of its size or padding. */
function fit(box: HTMLElement, stage: HTMLElement): void {
  const { display, width, height, padding } = getComputedStyle(box);
  const orDefault = (size: string, usual: string): string => (size === 'auto' ? usual : size);
  // If the page forces display: inline, the box ignores its size, so the stage is sized instead.
  const declarations =
    display === 'inline'
      ? [
          'display:inline-block',
          'position:relative',
          `width:${orDefault(width, '300px')}`,
          `height:${orDefault(height, '150px')}`,
        ]
      : [`inset:${padding}`];
  stage.style.cssText = declarations.map((declaration) => `${declaration}!important`).join(';');
  if (box.clientWidth && !box.clientHeight) box.setAttribute(TALL, '');
}

/** Lays the box out like a plugin, with the size and styles of the `hidden` elements. Returns the undo. */
export function layOut(box: HTMLElement, stage: HTMLElement, hidden: HTMLElement[]): () => void {
  const copy = (from: Element, name: string): void => {
    const value = from.getAttribute(name);
    if (value) box.setAttribute(name, value);
  };
  const attributes = new MutationObserver((records) => {
    for (const { target, attributeName } of records) copy(target as Element, attributeName as string);
  });
  for (const element of hidden) {
    if (!box.hasAttribute(EMBED_BOX)) {
      for (const name of LAYOUT_ATTRIBUTES) if (!box.getAttribute(name)) copy(element, name);
      const { cssText } = element.style;
      if (cssText && !box.style.cssText) box.style.cssText = cssText;
      attributes.observe(element, { attributeFilter: LAYOUT_ATTRIBUTES });
    }
    forward(element, box, LAYOUT_MEMBERS);
  }
  takeStylesOf(hidden, box);

  // A change of size made inside a ResizeObserver's callback would raise an error on the window.
  const fitSoon = (): unknown => requestAnimationFrame(() => fit(box, stage));
  const sizes = new ResizeObserver(fitSoon);
  const boxAttributes = new MutationObserver(fitSoon);
  sizes.observe(box);
  sizes.observe(stage);
  boxAttributes.observe(box, { attributeFilter: ['width', 'height', 'style', 'class'] });
  fitSoon();
  return () => {
    attributes.disconnect();
    boxAttributes.disconnect();
    sizes.disconnect();
  };
}
