import type { foldText } from '../text.js';
import type { Exhibit } from './exhibits.js';
import type { createList } from './list-script.js';
import type { playIn } from './player-script.js';
import type { createPreviews } from './preview-script.js';

/** Kept in the browser's history. */
interface Place {
  /** Of the list: how long it was, and how far it was scrolled. */
  length?: number;
  top?: number;
  /** Of a banner: the entry before this one is the list. */
  isFromList?: boolean;
}

/**
 * Joins the search, the list and the viewer to the address: `?q=` is the search, and `#path` a banner. This runs in
 * the portfolio from its source text, so it may use nothing outside itself.
 */
export function portfolioScript(
  exhibits: Exhibit[],
  fold: typeof foldText,
  play: typeof playIn,
  listOf: typeof createList,
  previewsOf: typeof createPreviews,
): void {
  const find = <Found extends HTMLElement>(id: string): Found => document.getElementById(id) as Found;
  const [search, viewer, stage] = [
    find<HTMLInputElement>('search'),
    find<HTMLDialogElement>('viewer'),
    find('stage'),
  ];
  const previews = previewsOf(play);
  const list = listOf(previews);
  const byPath = new Map(exhibits.map((it) => [it.path, it]));
  const place = (): Place => (history.state as Place | null) ?? {};
  let matches = exhibits;
  let current: Exhibit | undefined;
  let typing: ReturnType<typeof setTimeout> | undefined;
  let stop: (() => void) | undefined;

  function filter(): void {
    const words = fold(search.value)
      .replace(/(\d) ?[x×] ?(\d)/g, '$1x$2')
      .split(/\s+/);
    matches = exhibits.filter((it) => words.every((word) => it.words.includes(word)));
    const total = `${exhibits.length.toLocaleString('en')} ${exhibits.length === 1 ? 'banner' : 'banners'}`;
    const share =
      matches.length > 0 ? `${matches.length.toLocaleString('en')} of ${total}` : 'Nothing matches.';
    find('count').textContent = matches.length === exhibits.length ? total : share;
    list.show(matches);
  }

  /** A link may name a banner that its search leaves out. */
  const around = (exhibit: Exhibit): Exhibit[] => (matches.includes(exhibit) ? matches : exhibits);

  function view(exhibit: Exhibit): void {
    const { campaign, folder, width, height, variant } = exhibit;
    const others = around(exhibit);
    current = exhibit;
    find('name').textContent = campaign || folder || exhibit.path;
    find('details').textContent = [campaign && folder, `${width} × ${height}`, variant]
      .filter(Boolean)
      .join(' · ');
    find('position').textContent = `${others.indexOf(exhibit) + 1} of ${others.length}`;
    Object.assign(find('own-page'), { href: exhibit.page, hidden: !exhibit.isOwnPage });
    stage.style.setProperty('--width', `${width}`);
    stage.style.setProperty('--height', `${height}`);
    stage.style.backgroundColor = exhibit.background ?? '';
    previews.setPlaying(false);
    if (!viewer.open) viewer.showModal();
    stop?.();
    stop = play(stage, exhibit, false);
  }

  /** It replaces the history's entry, so that Back leads to the list from any banner. */
  function step(by: number): void {
    const others = around(current!);
    const next = others.at((others.indexOf(current!) + by) % others.length)!;
    history.replaceState(history.state, '', `#${next.path.split('/').map(encodeURIComponent).join('/')}`);
    view(next);
  }

  function showList(): void {
    const last = current;
    stop?.();
    [current, stop] = [undefined, undefined];
    viewer.close();
    previews.setPlaying(true);
    const { length = 0, top } = place();
    list.extend(length);
    if (top !== undefined) scrollTo(0, top);
    const link = last && list.linkTo(last);
    if (top === undefined) link?.scrollIntoView({ block: 'center' });
    link?.focus({ preventScroll: true });
  }

  function followAddress(): void {
    const query = new URLSearchParams(location.search).get('q') ?? '';
    if (query !== search.value) {
      search.value = query;
      filter();
    }
    // This decodes as decodeURIComponent does, but does not throw at a damaged link.
    const path = new URLSearchParams(`p=${location.hash.slice(1).replace(/[&+]/g, encodeURIComponent)}`).get(
      'p',
    )!;
    const exhibit = byPath.get(path);
    if (exhibit) view(exhibit);
    else showList();
  }

  function rememberPlace(): void {
    if (!current) history.replaceState({ length: list.extend(0), top: scrollY } satisfies Place, '');
  }

  function noteSearch(): void {
    const query = search.value && `?${new URLSearchParams({ q: search.value })}`;
    if (!current) history.replaceState(history.state, '', location.pathname + query);
  }

  function leaveViewer(): void {
    if (place().isFromList) return history.back();
    history.replaceState(null, '', location.pathname + location.search);
    showList();
  }

  find('list').addEventListener('click', (event) => {
    const link = (event.target as Element).closest('a');
    if (!link || event.ctrlKey || event.metaKey || event.shiftKey) return;
    event.preventDefault();
    noteSearch();
    rememberPlace();
    history.pushState({ isFromList: true } satisfies Place, '', link.hash);
    followAddress();
  });
  search.addEventListener('input', () => {
    filter();
    // Safari refuses more than 100 changes of the address in 30 seconds.
    clearTimeout(typing);
    typing = setTimeout(noteSearch, 400);
  });
  find('previous').addEventListener('click', () => step(-1));
  find('next').addEventListener('click', () => step(1));
  find('replay').addEventListener('click', () => view(current!));
  find('close').addEventListener('click', leaveViewer);
  // Escape closes the dialog itself.
  viewer.addEventListener('close', () => current && !viewer.open && leaveViewer());
  viewer.addEventListener('keydown', ({ key, altKey, metaKey }) => {
    if (!altKey && !metaKey && (key === 'ArrowLeft' || key === 'ArrowRight'))
      step(key === 'ArrowLeft' ? -1 : 1);
  });
  addEventListener('popstate', followAddress);
  addEventListener('pagehide', rememberPlace);
  history.scrollRestoration = 'manual';
  find('from-disk').hidden = location.protocol !== 'file:';
  filter();
  followAddress();
}
