import { itemLength, readItem, type Scope } from './items.js';
import type { FileReference, Item, Slide, SlideAttributes } from './model.js';
import { childrenNamed } from './presets.js';
import { readAttributes, readNodes, withDefaults } from './read-fields.js';
import { SLIDE_ATTRIBUTES } from './table/index.js';
import type { Warn } from './warnings.js';
import type { XmlNode } from './xml.js';

const SHORTEST_SLIDE = 0.1;
const SLIDE_WITHOUT_DURATION = 1;

function resolveDuration(given: number | undefined, items: Item[], line: number, warn: Warn): number {
  if (given) return Math.max(given, SHORTEST_SLIDE);
  const ends = given === 0 ? [] : items.map((item) => item.nodes.delay + itemLength(item));
  const duration = Math.max(SLIDE_WITHOUT_DURATION, ...ends);
  warn('missing-value', `This slide has no "duration" above 0, so it runs for ${duration} s.`, line);
  return duration;
}

function thumbnailPath(nr: number, attributes: SlideAttributes, { base }: Scope): string | undefined {
  const { value, usethumbnails, automatethumbnails, prefix, extension } = base.buttonmenu;
  if (!value || !usethumbnails) return undefined;
  return automatethumbnails ? `${prefix}${nr}.${extension.replace(/^\./, '')}` : attributes.thumbnail;
}

function readSlide(xml: XmlNode, position: number, scope: Scope): Slide {
  const { warn } = scope;
  const given = readAttributes(SLIDE_ATTRIBUTES, xml, warn);
  const attributes = withDefaults(SLIDE_ATTRIBUTES, given);
  readNodes({}, xml, warn, ['slideitem']);
  const items = childrenNamed(xml, 'slideitem').flatMap((node) => readItem(node, scope) ?? []);
  const nr = attributes.nr ?? position;
  const reference = (kind: 'sound' | 'thumbnail', path?: string): FileReference | undefined =>
    path ? { path, line: given.get(kind)?.line ?? xml.line, kind } : undefined;
  return {
    nr,
    duration: resolveDuration(attributes.duration, items, xml.line, warn),
    xml,
    attributes,
    items,
    sound: reference('sound', attributes.sound),
    thumbnail: reference('thumbnail', thumbnailPath(nr, attributes, scope)),
  };
}

/** By `nr`, in document order. */
export function readSlides(root: XmlNode, scope: Scope): Map<number, Slide> {
  const slides = new Map<number, Slide>();
  childrenNamed(root, 'slide').forEach((xml, index) => {
    const slide = readSlide(xml, index + 1, scope);
    if (slides.has(slide.nr))
      scope.warn('duplicate', `A second <slide nr="${slide.nr}"> is ignored.`, xml.line);
    else slides.set(slide.nr, slide);
  });
  return slides;
}

export function resolveOrder(
  slides: Map<number, Slide>,
  line: number | undefined,
  { base, warn }: Scope,
): Slide[] {
  const listed = (base.order ?? []).flatMap((nr) => {
    if (!slides.has(nr))
      warn('unknown-slide', `<order> names slide ${nr}, which does not exist. It is skipped.`, line);
    return slides.get(nr) ?? [];
  });
  const order = listed.length ? listed : [...slides.values()];
  const playing = new Set(order.map((slide) => slide.nr));
  for (const slide of new Set(order)) {
    if (base.buttonmenu.value && base.buttonmenu.usethumbnails && !slide.thumbnail)
      warn('missing-value', 'This slide has no "thumbnail", so its button shows a number.', slide.xml.line);
    for (const item of slide.items) {
      if (!item.link || !('slide' in item.link) || playing.has(item.link.slide)) continue;
      warn(
        'unknown-slide',
        `Slide ${item.link.slide} does not play, so this item has no link.`,
        item.xml.line,
      );
      item.link = undefined;
    }
  }
  return order;
}
