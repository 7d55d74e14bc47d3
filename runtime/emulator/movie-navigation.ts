// `navigate_to_url` in https://github.com/ruffle-rs/ruffle/blob/v0.6.0/web/src/navigator.rs
// Checked by test/browser/emulator/links.spec.ts.
import { locate } from '../archive/locate.js';
import { decodePath } from '../archive/paths.js';
import { diagnosticOf } from '../diagnostics.js';
import { upgradeToHttps } from '../https.js';
import { recorder } from '../recorder.js';
import type { CoreHooks } from './instantiate.js';
import type { PlayerOptions } from './player-types.js';

/** The hook on `recorder()` by which `migrate --light` learns a movie's links. */
export interface TakesLinks {
  /** True if the link is not to be opened. */
  takeLink(url: string, target: string): boolean;
}

const OWN_WINDOWS = ['', '_self', '_parent', '_top'];

/** ActionScript's `print` and `printAsBitmap` are compiled to requests for these. */
const PRINT_URL = /^print(asbitmap)?:/i;

/** The window that a target names, if it is this one or one above it of the same origin. */
function reachableWindow(target: string): Window | undefined {
  const name = target === window.name ? '' : target.toLowerCase();
  if (!OWN_WINDOWS.includes(name)) return undefined;
  let found: Window = window;
  // `frameElement` is null below another origin.
  while (name.length > 0 && name !== '_self' && found.frameElement) {
    found = found.frameElement.ownerDocument.defaultView!;
    if (name === '_parent') return found;
  }
  return name === '' || name === '_self' || found === window.top ? found : undefined;
}

/** A browser runs a `javascript:` URL later, and forgets it if the movie opens a page next. A script runs at once. */
function runScript(url: string, { document }: Window): void {
  const script = document.createElement('script');
  script.text = decodePath(url.replace(/^javascript:/i, ''));
  document.documentElement.append(script);
  script.remove();
}

/** Links, unlike downloads, may lead to another site that has no HTTPS. */
async function locateLink(url: string): Promise<string> {
  const located = await locate(url);
  return located === upgradeToHttps(url) && new URL(url).hostname !== location.hostname ? url : located;
}

/** Opens URLs for a movie, within what `allowNetworking` and `allowScriptAccess` let it do. */
export function createNavigation(
  options: Pick<PlayerOptions, 'url' | 'trusted' | 'networking' | 'allowsUrl' | 'insideBanner' | 'report'>,
  print: () => void,
): Pick<CoreHooks, 'navigate' | 'submit'> {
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

  let queue = Promise.resolve();

  /** Navigations run in order, and only after the movie's script has ended, since they may call the movie. */
  function inTurn(url: string, open: () => void | Promise<void>): void {
    queue = queue
      .then(open)
      .catch((error: unknown) => options.report(diagnosticOf(error, 'navigation-blocked', url)));
  }

  async function open(url: string, target: string): Promise<void> {
    const scripted = /^javascript:/i.test(url) ? reachableWindow(target) : undefined;
    if (scripted) return runScript(url, scripted);
    const located = await locateLink(url);
    // In an archive, `window.open` plays a bare movie that the browser would download.
    if (target || /\.swf([?#]|$)/i.test(located)) window.open(located, target || '_self');
    else location.assign(located);
  }

  function navigate(url: string, target: string): void {
    if (PRINT_URL.test(url) && !options.insideBanner) inTurn(url, print);
    else if (allowed(url, target) && !recorder<TakesLinks>()?.takeLink(url, target))
      inTurn(url, () => open(url, target));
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
      const isLink = attribute('method').toLowerCase() === 'get' && fields === ownFields;
      if (isLink || /^javascript:/i.test(url)) navigate(url, target);
      else if (allowed(url, target)) inTurn(url, () => HTMLFormElement.prototype.submit.call(form));
      inTurn(url, () => void setTimeout(() => HTMLElement.prototype.remove.call(form)));
    },
  };
}
