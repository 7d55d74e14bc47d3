import { locate } from '../archive/locate.js';
import { decodePath } from '../archive/paths.js';
import { assetUrl, settings } from '../settings.js';

/** The page that `migrate` or `serve` has for the movie, which can be reloaded and bookmarked. */
async function archivePage(movie: URL): Promise<string | undefined> {
  // That page takes no variables from its address, or any other site could hand the movie a script to run.
  if (!settings().archiveUrl || movie.search) return undefined;
  const url = `${movie.origin}${movie.pathname}.html`;
  // If the request fails, `temporaryPage` is used, and that reports any problem with the movie.
  const response = await fetch(url, { method: 'HEAD' }).catch(() => undefined);
  return response?.ok ? url : undefined;
}

/** A page that the movie fills, as it filled the plugin's window. */
function temporaryPage(movie: URL, ourScript: HTMLScriptElement | null, src: string): string {
  const page = document.implementation.createHTMLDocument(decodePath(movie.pathname.replace(/.*\//, '')));
  const add = (parent: Element, name: string, attributes: Record<string, string>): Element => {
    const element = page.createElement(name);
    for (const [key, value] of Object.entries(attributes)) element.setAttribute(key, value);
    return parent.appendChild(element);
  };
  const { archiveUrl } = settings();
  add(page.head, 'base', { href: movie.href });
  const script = add(page.head, 'script', { src });
  for (const { name, value } of ourScript?.attributes ?? [])
    if (/^data-(?!archive-)/.test(name)) script.setAttribute(name, value);
  script.setAttribute('data-assets-url', assetUrl(''));
  if (archiveUrl) script.setAttribute('data-archive-url', archiveUrl);
  add(page.body, 'object', {
    type: 'application/x-shockwave-flash',
    data: movie.href,
    width: '100%',
    height: '100%',
    style: 'position: fixed; inset: 0',
  });
  const markup = `<!doctype html>${page.documentElement.outerHTML}`;
  return URL.createObjectURL(new Blob([markup], { type: 'text/html; charset=utf-8' }));
}

/** Sends a window to a page that plays the movie at `url`. A movie of another host is left to the browser. */
export async function showMovie(
  url: string,
  view: Window,
  ourScript: HTMLScriptElement | null,
  scriptUrl: string,
): Promise<void> {
  const movie = new URL(await locate(url));
  view.location.href =
    movie.origin === location.origin
      ? ((await archivePage(movie)) ?? temporaryPage(movie, ourScript, scriptUrl))
      : url;
}
