import { pageState } from '../bridge/page-state.js';

/** Safari before 16.4 has none, and can play nothing. */
export function hasConstructedSheets(): boolean {
  return 'adoptedStyleSheets' in document;
}

/** Gives a document or shadow root these styles, once. A constructed sheet passes any Content Security Policy. */
export function addStyles(root: Document | ShadowRoot, css: string): void {
  if (!hasConstructedSheets()) {
    // Such a browser must still lay out posters and messages.
    const parent = (root as Partial<Document>).head ?? root;
    if (![...parent.children].some(({ textContent }) => textContent === css))
      parent.appendChild(document.createElement('style')).textContent = css;
    return;
  }
  const sheet = pageState(`style ${css}`, () => {
    const created = new CSSStyleSheet();
    created.replaceSync(css);
    return created;
  });
  if (!root.adoptedStyleSheets.includes(sheet)) root.adoptedStyleSheets.push(sheet);
}
