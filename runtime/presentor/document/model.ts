import type { Values } from './fields.js';
import type * as table from './table/index.js';
import type { Parameters } from './values.js';
import type { XmlNode } from './xml.js';

/** The base nodes under the manual's names, with defaults filled in. */
export type BaseNodes = Values<typeof table.BASE_NODES>;
/** An item's nodes under the manual's names, with presets applied and defaults filled in. */
export type ItemNodes = Values<typeof table.ITEM_NODES>;
export type SlideAttributes = Values<typeof table.SLIDE_ATTRIBUTES>;
export type ItemType = NonNullable<Values<typeof table.ITEM_ATTRIBUTES>['filetype']>;
export type FilterKind = keyof typeof table.FILTER_PARAMETERS;

export interface FileReference {
  /** As written, but with forward slashes. Not URL-encoded. */
  path: string;
  line: number;
  kind: 'image' | 'swf' | 'texteffect' | 'video' | 'sound' | 'thumbnail' | 'stylesheet';
}

/** One of IN, START, END and OUT. */
export interface Point {
  x: number;
  y: number;
  scaleX: number;
  scaleY: number;
  /** Replaces `scaleX` once the content's size is known. */
  width?: number;
  height?: number;
  alpha: number;
  rotation: number;
}

export interface Phase {
  seconds: number;
  /** One of Tweener's names, lower-cased. */
  transition: string;
}

/** Tweener's names without their prefix, and `contentonly`. A colour is three channels, such as `color_r`. */
export type FilterValues = Readonly<Record<string, number | boolean | string>>;

export interface FilterTrack {
  kind: FilterKind;
  /** The index of the first point that has a node for this filter. */
  first: number;
  /** The values at each point. Points before the first hold the values that it tweens in from. */
  points: FilterValues[];
}

/** Apply in this order: the effect's defaults, `presets`, the variation, `own`. */
export interface TextEffect {
  /** `showtext` without its tags. */
  text: string;
  presets: Parameters;
  variationName?: string;
  own: Parameters;
  rescale: number;
}

export type Link = { url: string; target: string } | { slide: number };

export interface Item {
  type: ItemType;
  xml: XmlNode;
  nodes: ItemNodes;
  /** Always there for an image, movie or video. A text effect may lack it. */
  file?: FileReference;
  /** IN, START, END and OUT. */
  points: Point[];
  /** The three phases between them. */
  phases: Phase[];
  /** In the order in which they apply. */
  filters: FilterTrack[];
  background?: ItemNodes['textbackground'];
  link?: Link;
  /** Only for a text effect. */
  effect?: TextEffect;
}

export interface Slide {
  nr: number;
  /** Above 0. */
  duration: number;
  xml: XmlNode;
  attributes: SlideAttributes;
  /** From the bottom up. */
  items: Item[];
  sound?: FileReference;
  /** Only when the menu shows thumbnails. */
  thumbnail?: FileReference;
}

export interface PresentorDocument {
  /** The name or URL that its diagnostics carry. */
  file: string;
  /** The root node. */
  xml: XmlNode;
  base: BaseNodes;
  /** The opacity of the menu's bar. */
  menuBarAlpha: number;
  /** All that it defines. */
  slides: Slide[];
  /** The slides that play. Never empty, and a slide may come twice. */
  order: Slide[];
  /** Only when a slide that plays has `css` text, or a text names a face. */
  stylesheet?: FileReference;
}
