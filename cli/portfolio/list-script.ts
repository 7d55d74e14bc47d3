import type { Exhibit } from './exhibits.js';
import type { playIn } from './player-script.js';

export interface List {
  /** Starts again with these banners. */
  show(exhibits: readonly Exhibit[]): void;
  /** Builds the list up to this many banners, and gives the number that it now has. */
  extend(length: number): number;
  linkTo(exhibit: Exhibit): HTMLElement | undefined;
  /** Stops or starts the banners that play in the list. */
  setPlaying(isOn: boolean): void;
}

/**
 * The list of banners, which grows as the visitor scrolls. This runs in the portfolio from its source text, so it
 * may use nothing outside itself.
 */
export function createList(play: typeof playIn): List {
  const BATCH = 120;
  const MAX_PLAYING = 16;
  /** A banner that only scrolls past is not started. */
  const SETTLING_TIME = 200;
  const root = document.querySelector('#list')!;
  const end = document.querySelector('#end')!;
  const links = new Map<Exhibit, HTMLElement>();
  const previews = new Map<Element, Exhibit>();
  const inView = new Set<Element>();
  const playing = new Map<Element, () => void>();
  let exhibits: readonly Exhibit[] = [];
  let isPlaying = true;
  let timer: ReturnType<typeof setTimeout> | undefined;

  function add<Tag extends keyof HTMLElementTagNameMap>(
    parent: Element,
    tag: Tag,
    className: string,
    textContent = '',
  ): HTMLElementTagNameMap[Tag] {
    return parent.appendChild(Object.assign(document.createElement(tag), { className, textContent }));
  }

  function updatePlaying(): void {
    for (const [box, stop] of playing) {
      if (isPlaying && inView.has(box)) continue;
      stop();
      playing.delete(box);
    }
    for (const box of isPlaying ? inView : []) {
      if (playing.size < MAX_PLAYING && !playing.has(box))
        playing.set(box, play(box as HTMLElement, previews.get(box)!, true));
    }
  }

  const watcher = new IntersectionObserver((changes) => {
    for (const { target, isIntersecting } of changes) {
      if (isIntersecting && previews.has(target)) inView.add(target);
      else inView.delete(target);
    }
    clearTimeout(timer);
    timer = setTimeout(updatePlaying, SETTLING_TIME);
  });

  function addTile(exhibit: Exhibit, previous: Exhibit | undefined): void {
    const { folder, campaign, width, height, poster, variant } = exhibit;
    const isNewFolder = previous?.folder !== folder;
    if (isNewFolder) {
      const section = add(root, 'section', '');
      if (folder) add(section, 'h2', '', folder);
      add(section, 'div', 'campaigns');
    }
    const campaigns = root.lastElementChild!.lastElementChild!;
    if (isNewFolder || previous.campaign !== campaign) {
      const card = add(campaigns, 'div', 'campaign');
      if (campaign) add(card, folder ? 'h3' : 'h2', '', campaign);
      add(card, 'ul', '');
    }
    const tile = add(campaigns.lastElementChild!.lastElementChild!, 'li', '');
    tile.style.setProperty('--width', `${width}`);
    tile.style.setProperty('--height', `${height}`);
    const box = add(tile, 'div', 'banner');
    box.style.backgroundColor = exhibit.background ?? '';
    if (poster) Object.assign(add(box, 'img', ''), { alt: '', loading: 'lazy', src: poster });
    const link = add(tile, 'a', '', `${width} × ${height}${variant ? `, ${variant}` : ''}`);
    link.href = `#${exhibit.path.split('/').map(encodeURIComponent).join('/')}`;
    link.ariaLabel = `${campaign || folder} ${link.textContent}`;
    links.set(exhibit, link);
    if (poster && (!exhibit.isLight || matchMedia('(prefers-reduced-motion)').matches)) return;
    previews.set(box, exhibit);
    watcher.observe(box);
  }

  function extend(length: number): number {
    if (links.size >= Math.min(length, exhibits.length)) return links.size;
    while (links.size < Math.min(length, exhibits.length))
      addTile(exhibits[links.size]!, exhibits[links.size - 1]);
    // Observing anew reports an end that is still near.
    endWatcher.unobserve(end);
    endWatcher.observe(end);
    return links.size;
  }

  const endWatcher = new IntersectionObserver(
    (changes) => changes.at(-1)!.isIntersecting && extend(links.size + BATCH),
    { rootMargin: '1500px' },
  );

  return {
    show(wanted) {
      exhibits = wanted;
      watcher.disconnect();
      for (const known of [links, previews, inView]) known.clear();
      updatePlaying();
      root.replaceChildren();
      extend(BATCH);
    },
    extend,
    linkTo(exhibit) {
      extend(exhibits.indexOf(exhibit) + BATCH);
      return links.get(exhibit);
    },
    setPlaying(isOn) {
      isPlaying = isOn;
      updatePlaying();
    },
  };
}
