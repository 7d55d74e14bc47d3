import { diagnosticOf } from '../../diagnostics.js';
import { itemLength } from '../document/items.js';
import type { Item } from '../document/model.js';
import { create, detach, place, round, setStyle } from '../dom.js';
import { ItemTimeline } from '../motion/item-timeline.js';
import { boxOnStage, looksAlike, type Pose, poseAt, transformOf } from '../motion/pose.js';
import type { BannerContext } from '../context/banner-context.js';
import type { ContentContext, ItemContent } from '../context/item-content.js';
import type { Playback } from '../context/banner-context.js';
import { createImageContent } from './image.js';
import { ItemLayers } from './item-layers.js';
import { type Layout, layOut } from './layout.js';
import { createTextContent } from './text.js';

/**
 * `still` is a single draw outside playback, as after a seek. While playing, a `key` frame is one that the
 * original movie would have drawn, and `between` is one that a faster screen adds.
 */
export type Frame = 'still' | 'key' | 'between';

export function isStill({ type }: Item): boolean {
  return type === 'image' || type === 'text';
}

const LOADING_SECONDS = 0.05;

/** One item of a slide that is showing or about to. Its time counts from its `delay`. */
export class ItemView {
  readonly item: Item;
  readonly #context: BannerContext;
  readonly #layers: ItemLayers;
  readonly #timeline: ItemTimeline;
  readonly #seed: number;
  #playback: Playback;
  #content?: ItemContent;
  #overlay?: HTMLElement;
  #ownLayer?: HTMLElement;
  #loading?: { controller: AbortController; done: Promise<void> };
  /** Known once the content is prepared. */
  #layout?: Layout;
  #drawnPose?: Pose;
  #time = -1;
  #seeks = 0;

  /** `index` is its place among the items of `slide`. */
  constructor(item: Item, index: number, slide: HTMLElement, context: BannerContext, playback: Playback) {
    this.item = item;
    this.#context = context;
    this.#playback = playback;
    this.#seed = index * 997;
    this.#layers = new ItemLayers(item, context);
    this.#timeline = new ItemTimeline(item);
    slide.appendChild(this.#layers.root);
  }

  /** Never rejects. */
  load(): Promise<void> {
    if (!this.#loading) {
      const controller = new AbortController();
      this.#loading = { controller, done: this.#prepare(controller.signal) };
    }
    return this.#loading.done;
  }

  /** Returns the seconds for which it will look the same: 0 while it moves, and Infinity once it is done. */
  render(time: number, frame: Frame): number {
    this.#time = time;
    const layout = this.#layout;
    if (time < 0 || this.#hasEnded()) {
      this.#show(false);
      if (time >= 0 && !isStill(this.item)) this.release();
      return time < 0 ? -time : Infinity;
    }
    // Still loading: `#arrange` draws it when it is ready, and the slide checks again shortly.
    if (!layout) return LOADING_SECONDS;
    const moment = this.#timeline.at(time);
    const pose = poseAt(
      this.item,
      layout.poses,
      moment,
      this.#seed + Math.floor(time * this.#context.frameRate),
    );
    const stillFor = this.#layers.isMasking(time) ? 0 : this.#timeline.stillFor(time, layout.poses);
    const changing = stillFor === 0;
    // Skip `between` frames that barely move the item, because each one costs a whole repaint.
    if (
      frame !== 'between' ||
      !changing ||
      !this.#drawnPose ||
      !looksAlike(layout.area, this.#drawnPose, pose)
    )
      this.#drawPose(layout, pose);
    this.#layers.drawParts(layout, time, moment, this.#drawnPose!);
    const promoted = frame !== 'still' && changing && this.#gainsFromLayer(layout, moment.phase);
    setStyle(this.#layers.root, 'will-change', promoted ? 'transform,opacity' : '');
    if (!this.#seeks) this.#guard(() => this.#content!.render(time));
    return isStill(this.item) ? stillFor : 0;
  }

  async seek(time: number): Promise<void> {
    // A movie or video that has started can only get back to before its start by being loaded again.
    if (time < 0 && this.#time >= 0 && !isStill(this.item)) this.release();
    this.#seeks++;
    try {
      this.render(time, 'still');
      if (this.#hasEnded()) return;
      const loaded = this.load();
      if (time < 0) return;
      await loaded;
      if (this.#layout && this.#time === time) await this.#content!.seek(time);
    } catch (error) {
      this.#fail(error);
    } finally {
      this.#seeks--;
    }
  }

  setPlayback(playback: Playback): void {
    this.#playback = playback;
    this.#guard(() => this.#content?.setPlayback(playback));
  }

  /** Drops the content. `load` makes it anew. */
  release(): void {
    const content = this.#content;
    this.#loading?.controller.abort();
    detach(this.#overlay);
    detach(this.#ownLayer);
    this.#loading = this.#content = this.#layout = this.#overlay = this.#ownLayer = undefined;
    this.#show(false);
    content?.release();
    detach(content?.element);
  }

  async #prepare(signal: AbortSignal): Promise<void> {
    const context: ContentContext = {
      ...this.#context,
      item: this.item,
      signal,
      boundsChanged: () => void (this.#layout && !signal.aborted && this.#arrange()),
      overlay: () => (this.#overlay ??= this.#addLayer('afterend', 'overlay')),
      takeOver: () => (this.#ownLayer ??= this.#addLayer('beforebegin', 'own')),
    };
    try {
      const createStill = this.item.type === 'image' ? createImageContent : createTextContent;
      const createContent = isStill(this.item)
        ? createStill
        : (await import('../media/index.js')).createMediaContent;
      if (signal.aborted) return;
      const content = (this.#content = createContent(context));
      this.#layers.holder.appendChild(content.element);
      content.setPlayback(this.#playback);
      await content.prepare();
      if (!signal.aborted) this.#arrange();
    } catch (error) {
      if (!signal.aborted) this.#fail(error);
    }
  }

  #arrange(): void {
    this.#layout = layOut(this.item, this.#content!.bounds());
    this.#layers.arrange(this.#layout, !this.#ownLayer);
    this.render(this.#time, 'still');
  }

  #addLayer(where: InsertPosition, className: string): HTMLElement {
    const layer = create('div', `layer unseen ${className}`);
    this.#layers.root.insertAdjacentElement(where, layer);
    return layer;
  }

  #drawPose(layout: Layout, pose: Pose): void {
    this.#drawnPose = pose;
    this.#layers.drawPose(pose);
    // As in Flash, a transparent item still takes clicks: that is how hidden hotspots were made.
    this.#show(pose.alpha > 0 || this.item.link !== undefined || this.#ownLayer !== undefined);
    if (!this.#overlay) return;
    place(this.#overlay, boxOnStage(layout.content, pose));
    setStyle(this.#overlay, 'opacity', round(pose.alpha));
  }

  /** A compositor layer moves without being repainted, but anything except a photo would blur as it grows. */
  #gainsFromLayer({ poses }: Layout, phase: number): boolean {
    const [from, to] = [poses[phase]!, poses[phase + 1]!];
    if (from.scaleX !== to.scaleX || from.scaleY !== to.scaleY) return this.item.type === 'image';
    return (
      this.item.nodes.twiggleme.value || from.alpha !== to.alpha || transformOf(from) !== transformOf(to)
    );
  }

  #hasEnded(): boolean {
    return this.item.nodes.oncomplete_invisible && this.#time >= itemLength(this.item);
  }

  #show(shown: boolean): void {
    this.#layers.root.classList.toggle('unseen', !shown);
    this.#overlay?.classList.toggle('unseen', !shown);
    this.#ownLayer?.classList.toggle('unseen', !shown);
  }

  #guard(act: () => void): void {
    try {
      act();
    } catch (error) {
      this.#fail(error);
    }
  }

  /** One item's failure must not stop the others. */
  #fail(error: unknown): void {
    const { model, report } = this.#context;
    const { code, message } = diagnosticOf(error, 'item-failed');
    this.#layout = undefined;
    this.#show(false);
    report({
      severity: 'warning',
      code,
      message: `This item is skipped. ${message}`,
      file: model.file,
      line: this.item.xml.line,
    });
  }
}
