import { settings } from '../settings.js';

/**
 * Makes a page's own wrong references work while its bytes stay as they are. Scripts must run in order and cannot
 * wait for the index, so those that `migrate` and `serve` could see come ready on our tag, as pairs of the written
 * and the real URL. The rest is looked up when it fails.
 */
export function repairPage(ourScript: Element | null): void {
  if (!settings().archiveUrl) return;
  const onError = ({ target }: Event): void => {
    if ((target as Element).tagName)
      void import('./archive.js').then((it) => it.repairElement(target as Element));
  };
  document.addEventListener('error', onError, true);

  const json = ourScript?.getAttribute('data-archive-fixes');
  if (!json) return;
  const fixes = new Map<string | null, string>(JSON.parse(json) as [string, string][]);
  // The parser lets observers run before it starts a script.
  new MutationObserver((records) => {
    for (const record of records) {
      for (const node of record.addedNodes as NodeListOf<Element>) {
        for (const name of ['src', 'href', 'background']) {
          const real = node.nodeType === 1 && fixes.get(node.getAttribute(name));
          if (real) node.setAttribute(name, new URL(real, document.URL).href);
        }
      }
    }
  }).observe(document, { childList: true, subtree: true });
  addEventListener('load', () => void import('./archive.js').then((it) => it.repairStyles()));
}
