import type { Item } from '../document/model.js';
import { plainText } from '../document/rich-text.js';
import { contrastingColour, create, cssColour, px, setAttributes, setStyles } from '../dom.js';
import type { BannerContext } from '../context/banner-context.js';
import { drawText, setLink } from '../text/draw-text.js';
import { fontFamily } from '../text/fonts.js';

function hasCaption({ type, nodes }: Item): boolean {
  return type === 'image' && Boolean(nodes.title.value ?? nodes.description.value);
}

function addCaption(hotspot: HTMLElement, { nodes, xml }: Item, context: BannerContext): void {
  const { backcolor, backalpha, width, extraH, alignbottom } = nodes.description;
  const caption = create('div', alignbottom ? 'caption bottom' : 'caption', hotspot);
  setStyles(caption, {
    background: cssColour(backcolor, backalpha),
    color: contrastingColour(backcolor),
    width: px(width),
    'padding-bottom': px(Math.max(0, 8 + extraH)),
  });
  for (const name of ['title', 'description'] as const) {
    const { value, fontMC, shiftX, shiftY } = nodes[name];
    if (!value) continue;
    const field = create('div', `text ${name}`, caption);
    setStyles(field, { 'font-family': fontFamily(fontMC, context), left: px(shiftX), top: px(shiftY) });
    // The image's alternative text already says its title.
    if (name === 'title') field.ariaHidden = 'true';
    void drawText(field, value, xml.line, context);
  }
}

/** A link needs a name even when it shows no words. */
function labelOf(item: Item): string | undefined {
  const { type, nodes, link, effect } = item;
  const words = type === 'text' ? plainText(nodes.showtext.value ?? []) : '';
  if (words || hasCaption(item) || !link) return undefined;
  return effect?.text || ('url' in link ? link.url : `Go to slide ${link.slide}`);
}

/** The element that takes an item's clicks, hover and focus, if it has a link or a description. */
export function createHotspot(item: Item, context: BannerContext): HTMLElement | undefined {
  const { link } = item;
  if (!link && !hasCaption(item)) return undefined;
  const hotspot = create(link ? ('url' in link ? 'a' : 'button') : 'div', 'hotspot');
  if (!link) setAttributes(hotspot, { tabindex: 0, role: 'figure' });
  else if ('url' in link) setLink(hotspot, link.url, link.target, context);
  else setAttributes(hotspot, { type: 'button', 'data-slide': link.slide });
  if (hotspot.matches('[href],button')) setAttributes(hotspot, { 'aria-label': labelOf(item) });
  if (hasCaption(item)) addCaption(hotspot, item, context);
  const { clickareaalpha } = context.model.base;
  if (link && clickareaalpha > 0)
    setStyles(create('div', 'click-area', hotspot), { background: cssColour(0xff0000, clickareaalpha) });
  return hotspot;
}
