import type { Exhibit } from './exhibits.js';
import type { Previews } from './preview-script.js';

export interface List {
  /** Starts again with these banners. */
  show(exhibits: readonly Exhibit[]): void;
  /** Builds the list up to this many banners, and gives the number that it now has. */
  extend(length: number): number;
  linkTo(exhibit: Exhibit): HTMLElement | undefined;
}

/**
 * The list of banners, which grows as the visitor scrolls. This runs in the portfolio from its source text, so it
 * may use nothing outside itself.
 */
export function createList(previews: Previews): List {
  const BATCH = 120;
  const root = document.querySelector('#list')!;
  const end = document.querySelector('#end')!;
  const links = new Map<Exhibit, HTMLElement>();
  let exhibits: readonly Exhibit[] = [];

  function add<Tag extends keyof HTMLElementTagNameMap>(
    parent: Element,
    tag: Tag,
    className: string,
    textContent = '',
  ): HTMLElementTagNameMap[Tag] {
    return parent.appendChild(Object.assign(document.createElement(tag), { className, textContent }));
  }

  function addTile(exhibit: Exhibit, previous: Exhibit | undefined): void {
    const { folder, campaign, width, height, variant } = exhibit;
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
    previews.add(box, exhibit);
    const link = add(tile, 'a', '', `${width} × ${height}${variant ? `, ${variant}` : ''}`);
    link.href = `#${exhibit.path.split('/').map(encodeURIComponent).join('/')}`;
    link.ariaLabel = `${campaign || folder} ${link.textContent}`;
    links.set(exhibit, link);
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
      previews.clear();
      links.clear();
      root.replaceChildren();
      extend(BATCH);
    },
    extend,
    linkTo(exhibit) {
      extend(exhibits.indexOf(exhibit) + BATCH);
      return links.get(exhibit);
    },
  };
}
