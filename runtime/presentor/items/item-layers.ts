import { LIMITS } from '../document/limits.js';
import type { Item } from '../document/model.js';
import { create, place, px, round, setStyle, setStyles } from '../dom.js';
import { FilterChain } from '../filters/filter-chain.js';
import { geometryOf, reachOf } from '../filters/primitives.js';
import { filtersAt } from '../filters/tween.js';
import { createMask, type Mask } from '../masks/mask.js';
import { drawEntrance } from '../motion/entrance.js';
import type { Moment } from '../motion/pose.js';
import { type Pose, transformOf } from '../motion/pose.js';
import type { BannerContext } from '../context/banner-context.js';
import { backgroundOverhang, drawBackground } from './background.js';
import type { Bounds } from '../bounds.js';
import { createHotspot } from './hotspot.js';
import { hasWords, type Layout } from './layout.js';
import { grow } from '../bounds.js';

/** Movies and effects draw outside their bounds, and an SVG filter must be told how far. */
const ROOM_AROUND_MOVIES = 200;

/** An element with a box of its own, around a layer that stays at the item's origin. */
class Wrapper {
  readonly outer: HTMLElement;
  readonly inner = create('div', 'layer');

  constructor(outer: HTMLElement, parent: HTMLElement) {
    this.outer = parent.appendChild(outer);
    outer.prepend(this.inner);
  }

  place(box: Bounds): void {
    place(this.outer, box);
    setStyles(this.inner, { left: px(-box.x), top: px(-box.y) });
  }
}

/**
 * An item's elements, from the outside in: its pose, its masks, its link, its filters, then its background beside
 * its content. The content has a text mask, its own filters and an entrance around it.
 */
export class ItemLayers {
  readonly root = create('div', 'layer item unseen');
  /** Holds the content's element. */
  readonly holder: HTMLElement;

  readonly #item: Item;
  readonly #context: BannerContext;
  readonly #masked?: Wrapper;
  readonly #hotspot?: Wrapper;
  readonly #background?: HTMLElement;
  readonly #body: HTMLElement;
  readonly #contentFiltered: HTMLElement;
  readonly #textMasked: HTMLElement;
  readonly #entering: HTMLElement;
  readonly #bodyFilters = new FilterChain(this.root);
  readonly #contentFilters = new FilterChain(this.root);
  #inMask?: Mask;
  #outMask?: Mask;
  #drawnArea!: Bounds;

  constructor(item: Item, context: BannerContext) {
    this.#item = item;
    this.#context = context;
    let parent: HTMLElement = this.root;
    if (item.nodes.inmask.value || item.nodes.outmask.value)
      parent = (this.#masked = new Wrapper(create('div', 'layer'), parent)).inner;
    const hotspot = createHotspot(item, context);
    if (hotspot) parent = (this.#hotspot = new Wrapper(hotspot, parent)).inner;
    this.#body = create('div', 'layer', parent);
    if (item.background) this.#background = create('div', 'layer', this.#body);
    this.#textMasked = create('div', 'layer', this.#body);
    this.#contentFiltered = create('div', 'layer', this.#textMasked);
    this.#entering = create('div', 'layer', this.#contentFiltered);
    this.holder = create('div', 'layer', this.#entering);
  }

  arrange(layout: Layout, withBackground: boolean): void {
    const { background } = this.#item;
    setStyles(this.holder, { left: px(layout.offsetX), top: px(layout.offsetY) });
    if (background && withBackground) drawBackground(this.#background!, background, layout.background!);
    this.#hotspot?.place(layout.area);
    this.#drawnArea = grow(layout.area, background ? backgroundOverhang(background) : 0);
    if (this.#masked) this.#arrangeMasks(layout);
  }

  isMasking(time: number): boolean {
    const sinceEnd = time - this.#outStart();
    return time < (this.#inMask?.length ?? 0) || (sinceEnd >= 0 && sinceEnd < (this.#outMask?.length ?? 0));
  }

  drawPose(pose: Pose): void {
    setStyle(this.root, 'transform', transformOf(pose));
    setStyle(this.root, 'opacity', round(pose.alpha));
  }

  /** Draws all that changes inside the item. */
  drawParts(layout: Layout, time: number, moment: Moment, pose: Pose): void {
    const item = this.#item;
    if (item.background?.intime)
      drawEntrance(this.#background!, item.background, layout.background!, moment.background);
    if (hasWords(item) && item.nodes.showtext.intime) this.#drawTextEntrance(layout, time, moment);
    if (item.filters.length) this.#drawFilters(moment, pose);
    if (this.#masked) this.#drawMask(time);
  }

  #arrangeMasks({ poses }: Layout): void {
    const { nodes, filters, xml } = this.#item;
    let reach = 0;
    for (const filter of filtersAt(filters, { phase: 1, progress: 0 }))
      reach += reachOf(geometryOf(filter, poses[1]!));
    const area = grow(this.#drawnArea, reach);
    this.#masked!.place(area);
    this.#inMask = createMask(nodes.inmask, nodes.intime.value, area, poses[1]!, false);
    this.#outMask = createMask(nodes.outmask, nodes.outtime.value, area, poses[2]!, true);

    if (!this.#inMask?.enlarged && !this.#outMask?.enlarged) return;
    const message = `This item's mask would have more than ${LIMITS.maskShapes} shapes, so they are drawn larger.`;
    this.#context.report({
      severity: 'warning',
      code: 'too-large',
      message,
      file: this.#context.model.file,
      line: xml.line,
    });
  }

  #outStart(): number {
    return this.#item.nodes.intime.value + this.#item.nodes.duration.value;
  }

  #drawMask(time: number): void {
    const sinceEnd = time - this.#outStart();
    const hiding = sinceEnd >= 0 ? this.#outMask?.styleAt(sinceEnd) : undefined;
    const style = hiding ?? (this.#inMask && time < this.#inMask.length ? this.#inMask.styleAt(time) : {});
    setStyles(this.#masked!.outer, { mask: '', 'clip-path': '', ...style });
  }

  #drawTextEntrance({ content, area }: Layout, time: number, moment: Moment): void {
    const text = this.#item.nodes.showtext;
    drawEntrance(this.#entering, text, content, moment.text);
    const { inmaskxpos: x = content.x, inmaskypos: y = content.y } = text;
    const box = text.inmaskfromclickarea
      ? area
      : { x, y, width: text.inmaskwidth ?? content.width, height: text.inmaskheight ?? content.height };
    const path = `path("M${box.x} ${box.y}h${box.width}v${box.height}h${-box.width}z")`;
    setStyle(this.#textMasked, 'clip-path', text.inmask && time < text.intime ? path : '');
  }

  #drawFilters(moment: Moment, pose: Pose): void {
    const { type, filters, nodes, background } = this.#item;
    const travel = (entrance?: { inXmove: number; inYmove: number }, progress = 1): number =>
      entrance && progress !== 1 ? Math.hypot(entrance.inXmove, entrance.inYmove) + ROOM_AROUND_MOVIES : 0;
    const room = Math.max(
      type === 'swf' || type === 'texteffect' ? ROOM_AROUND_MOVIES : 2,
      travel(nodes.showtext, moment.text),
      travel(background, moment.background),
    );
    const area = grow(this.#drawnArea, room);
    const current = filtersAt(filters, moment);
    const onContent = current.filter(({ values }) => values.contentonly);
    const onBody = current.filter(({ values }) => !values.contentonly);
    setStyle(this.#contentFiltered, 'filter', this.#contentFilters.update(onContent, area, pose));
    setStyle(this.#body, 'filter', this.#bodyFilters.update(onBody, area, pose));
  }
}
