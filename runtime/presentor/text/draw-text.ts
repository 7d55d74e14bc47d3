import type { RichElement, RichText } from '../document/rich-text.js';
import { FORMAT_ATTRIBUTES } from '../document/text-formats.js';
import { isSafeLink, parseNumber, parsePath } from '../document/values.js';
import { unsafeTextLink } from '../document/warnings.js';
import { create, px, setAttributes, setStyles } from '../dom.js';
import { loadImage } from '../context/load-image.js';
import type { BannerContext } from '../context/banner-context.js';
import { applyFormat, classFor } from './formats.js';
import { loadStylesheet } from './stylesheet.js';

/** Only these become elements of their own name. Every other tag is a span that a stylesheet can address. */
const ELEMENTS = ['b', 'i', 'u', 'br', 'p', 'a', 'img'] as const;

export function setLink(anchor: HTMLElement, url: string, target: string, context: BannerContext): void {
  // The plugin opened no link unless the page allowed all networking.
  if ((context.permissions?.allowNetworking ?? 'all') !== 'all') return;
  // An anchor or a query alone means the page, and never the XML.
  const href = /^[#?]/.test(url) ? url : context.urls(url)[0];
  setAttributes(anchor, { href, target, rel: 'noopener', draggable: false });
}

function formatImage(image: HTMLElement, attributes: RichElement['attributes']): void {
  const size = (name: string, fallback?: number): string =>
    px(parseNumber(attributes[name] ?? '') ?? fallback);
  setAttributes(image, { alt: attributes.alt ?? '' });
  setStyles(image, {
    float: attributes.align?.toLowerCase() === 'right' ? 'right' : 'left',
    width: size('width'),
    height: size('height'),
    margin: `${size('vspace', 8)} ${size('hspace', 8)}`,
  });
}

/** Draws Flash's HTML into `field`, element by element, so that no markup is ever parsed by the browser. */
export async function drawText(
  field: HTMLElement,
  text: RichText,
  line: number,
  context: BannerContext,
): Promise<unknown> {
  const images: Promise<boolean>[] = [];

  function drawElement({ tag, attributes, children }: RichElement, parent: HTMLElement): void {
    const { href, target = '_self', src, size } = attributes;
    const classes = (attributes.class?.split(/\s+/) ?? []).map((name) => classFor('class', name));
    const name = ELEMENTS.find((known) => known === tag) ?? 'span';
    const element = create(name, [classFor('tag', tag), ...classes].join(' '), parent);
    for (const [attribute, format] of Object.entries(FORMAT_ATTRIBUTES.get(tag) ?? {}))
      applyFormat(element.style, format, attributes[attribute], context.fonts);
    if (tag === 'font' && size && /^[+-]/.test(size))
      element.style.fontSize = `calc(1em + ${parseFloat(size)}px)`;
    if (tag === 'img') {
      formatImage(element, attributes);
      if (src)
        images.push(
          loadImage(element as HTMLImageElement, { path: parsePath(src), line, kind: 'image' }, context),
        );
    }
    if (tag === 'a' && href) {
      const message = unsafeTextLink(href);
      if (isSafeLink(href)) setLink(element, href, target, context);
      else
        context.report({ severity: 'warning', code: 'unsafe-link', message, file: context.model.file, line });
    }
    drawChildren(children, element);
  }

  function drawChildren(children: RichText, parent: HTMLElement): void {
    for (const child of children) {
      if (typeof child === 'string') parent.append(child);
      else drawElement(child, parent);
    }
  }

  // It may declare a font that the text names.
  if (context.model.stylesheet) await loadStylesheet(context);
  drawChildren(text, field);
  return Promise.all(images);
}
