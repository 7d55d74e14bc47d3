import { pageState } from '../../bridge/page-state.js';
import { settings } from '../settings.js';

/** The part of the Navigation API that is used here. Older browsers lack all of it. */
type NavigateEvent = Event & { destination: { url: string }; downloadRequest: string | null };

const MOVIE_FRAMES = 'iframe[src*=".swf" i],frame[src*=".swf" i]';

/** A movie on another host can only be played if an archive's index maps it. */
function isMovie(url: string, mayBeMapped?: unknown): boolean {
  return /^[^?#]*\.swf([?#]|$)/i.test(url) && Boolean(mayBeMapped || url.startsWith(`${location.origin}/`));
}

/** The plugin played a bare movie that a link, a popup or `location` led to. A browser now downloads it. */
export function playLinkedMovies(ourScript: HTMLScriptElement | null, scriptUrl: () => string): void {
  pageState('movie links', () => {
    const show = (url: string, view: Window): void =>
      void import('./movie-page.js').then((it) => it.showMovie(url, view, ourScript, scriptUrl()));
    // Lightboxes put the link's address into a frame.
    new MutationObserver((records) => {
      for (const target of new Set(records.map((record) => record.target))) {
        for (const frame of (target as Element).querySelectorAll<HTMLIFrameElement>(MOVIE_FRAMES)) {
          const { src, contentWindow } = frame;
          if (!contentWindow || !isMovie(src)) continue;
          frame.src = 'about:blank';
          show(src, contentWindow);
        }
      }
    }).observe(document, { childList: true, subtree: true });
    // eslint-disable-next-line @typescript-eslint/unbound-method -- window.open needs no receiver.
    const { open } = window;
    // An old page may have a variable of that name.
    if (typeof open !== 'function') return true;
    window.open = (...args) => {
      const [written, target, features] = args;
      const { href } = Object.assign(document.createElement('a'), { href: written });
      // With noopener there would be no window to fill.
      if (!isMovie(href, settings().archiveUrl) || /noopener|noreferrer/.test(features!))
        return open(...args);
      const view = open('', target, features);
      if (view) show(href, view);
      return view;
    };
    // Listens last and leaves the link unchanged: lightboxes handle such clicks and read its extension.
    addEventListener('click', (event) => {
      const link = (event.target as Element).closest?.<HTMLAnchorElement>(':any-link:not([download])');
      if (!link || event.defaultPrevented || !isMovie(link.href, settings().archiveUrl)) return;
      event.preventDefault();
      const target =
        link.target || document.querySelector<HTMLBaseElement>('base[target]')?.target || '_self';
      window.open(link.href, event.ctrlKey || event.metaKey ? '_blank' : target);
    });
    (window as { navigation?: Partial<EventTarget> }).navigation?.addEventListener?.('navigate', (event) => {
      const { destination, downloadRequest, cancelable } = event as NavigateEvent;
      if (!cancelable || downloadRequest !== null || !isMovie(destination.url)) return;
      event.preventDefault();
      show(destination.url, window);
    });
    return true;
  });
}
