import type { Course, Link, LinkArea } from './format.js';

const SVG = 'http://www.w3.org/2000/svg';

function labelOf(url: string): string {
  const { hostname, pathname } = Object.assign(document.createElement('a'), { href: url });
  return `Open ${hostname === location.hostname ? pathname : hostname || pathname}`;
}

/** A recording's links, as real ones over its picture: they take the keyboard, and show where they lead. */
export class LinkLayer {
  readonly element = document.createElementNS(SVG, 'svg');
  readonly #open: (link: Link) => void;
  #areas: readonly LinkArea[] = [];

  constructor({ width, height }: Pick<Course, 'width' | 'height'>, open: (link: Link) => void) {
    this.#open = open;
    this.element.setAttribute('viewBox', `0 0 ${width} ${height}`);
    this.element.setAttribute('preserveAspectRatio', 'none');
  }

  /** Elements are used again, so that a link which moves or changes keeps the focus. */
  show(areas: readonly LinkArea[]): void {
    if (areas === this.#areas) return;
    this.#areas = areas;
    const { children } = this.element;
    while (children.length > areas.length) children[areas.length]!.remove();
    areas.forEach(({ url, target, rects }, index) => {
      const anchor = children[index] ?? this.#addAnchor(index);
      anchor.setAttribute('href', url);
      anchor.setAttribute('target', target);
      anchor.setAttribute('aria-label', labelOf(url));
      const outline = rects.map(
        ([left, top, width, height]) => `M${left} ${top}h${width}v${height}H${left}z`,
      );
      anchor.firstElementChild!.setAttribute('d', outline.join(''));
    });
  }

  #addAnchor(index: number): Element {
    const anchor = this.element.appendChild(document.createElementNS(SVG, 'a'));
    anchor.appendChild(document.createElementNS(SVG, 'path')).setAttribute('fill', 'transparent');
    anchor.setAttribute('style', 'outline-offset: -2px');
    anchor.addEventListener('click', (event) => {
      if (event.ctrlKey || event.metaKey || event.shiftKey) return;
      event.preventDefault();
      this.#open(this.#areas[index]!);
    });
    return anchor;
  }
}
