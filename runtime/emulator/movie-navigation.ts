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

  return {
    navigate(url, target) {
      if (!allowed(url, target)) return;
      locate(url)
        .then((located) => (target ? void window.open(located, target) : location.assign(located)))
        .catch((error: unknown) => options.report(diagnosticOf(error, 'navigation-blocked', url)));
    },
    submit(form) {
      // The movie's variables are the form's fields, and one named `action` or `submit` hides that member.
      const attribute = (name: string): string => HTMLElement.prototype.getAttribute.call(form, name) ?? '';
      if (allowed(attribute('action'), attribute('target'))) HTMLFormElement.prototype.submit.call(form);
      setTimeout(() => HTMLElement.prototype.remove.call(form));
    },
  };
}
