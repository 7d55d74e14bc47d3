import { locate } from '../archive/locate.js';
import { diagnosticOf } from '../diagnostics.js';
import type { CoreHooks } from './core/instantiate.js';
import type { PlayerOptions } from './player-types.js';

const OWN_WINDOWS = ['', '_self', '_parent', '_top'];

/** Opens URLs for a movie, within what `allowNetworking` and `allowScriptAccess` let it do. */
export function createNavigation(options: PlayerOptions): Pick<CoreHooks, 'navigate' | 'submit'> {
  function allowed(url: string, target: string): boolean {
    const { networking = 'all', trusted } = options;
    const reachesPage =
      /^javascript:/i.test(url) || OWN_WINDOWS.includes(target.toLowerCase()) || target === window.name;
    const acceptable = options.allowsUrl?.(url) ?? true;
    if (acceptable && networking === 'all' && (trusted || !reachesPage)) return true;
    const embedRule =
      networking === 'all' ? 'allowScriptAccess forbids it' : `allowNetworking is ${networking}`;
    const rule = acceptable ? embedRule : 'it is not a web or mail address';
    const message = `The movie was kept from opening ${url}: ${rule}.`;
    options.report({ severity: 'warning', code: 'navigation-blocked', message, file: options.url });
    return false;
  }

  function navigate(url: string, target: string): void {
    if (!allowed(url, target)) return;
    locate(url)
      .then((located) => (target ? void window.open(located, target) : location.assign(located)))
      .catch((error: unknown) => options.report(diagnosticOf(error, 'navigation-blocked', url)));
  }

  return {
    navigate,
    submit(form) {
      // The movie's variables are the form's fields, and one named `action` or `submit` hides that member.
      const attribute = (name: string): string => HTMLElement.prototype.getAttribute.call(form, name) ?? '';
      const [url, target] = [attribute('action'), attribute('target')];
      // Ruffle makes a form of every ActionScript 3 link, and a form would rewrite the link's query string.
      const ownFields = [...new URL(url, document.baseURI).searchParams].length;
      const fields = HTMLElement.prototype.querySelectorAll.call(form, 'input').length;
      if (attribute('method').toLowerCase() === 'get' && fields === ownFields) navigate(url, target);
      else if (allowed(url, target)) HTMLFormElement.prototype.submit.call(form);
      setTimeout(() => HTMLElement.prototype.remove.call(form));
    },
  };
}
