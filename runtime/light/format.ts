// A light banner is a recording of the emulator that plays in a movie's place. These are stored formats.
import type { MovieDescription } from '../movie-description.js';

export const LIGHT_FORMAT = 'afterflash-light';
export const LIGHT_VERSION = 1;

/** Given to a movie as its clickTAG, to learn which of its links that is. */
export const STAND_IN_URL = 'http://clicktag.invalid/';

/** In pixels of the movie's box, as it was recorded. */
export type Rect = [left: number, top: number, width: number, height: number];

export interface Link {
  /** Absolute, or relative to the banner's file. */
  url: string;
  target: string;
}

export interface LinkArea extends Link {
  rects: Rect[];
}

/** The links of a movie from this frame until the next such change. */
export interface LinkChange {
  frame: number;
  areas: LinkArea[];
}

/** A movie's frames and links over time. */
export interface Course {
  width: number;
  height: number;
  frameRate: number;
  frames: number;
  /** The frame that follows the last one. Undefined for a movie that stops. */
  loopFrom?: number;
  links: LinkChange[];
  /** The frame that stands for the movie while it may not move. */
  stillFrame: number;
  /** The page shows through it. */
  hasAlpha: boolean;
}

/** A video of some of the frames. With alpha, it has colour on black in its upper half and alpha in its lower. */
export interface Part {
  file: string;
  from: number;
  frames: number;
}

/** Its files are named relative to it. */
export interface LightBanner extends Course {
  format: typeof LIGHT_FORMAT;
  version: number;
  /** What plays once, and then what loops. They are apart so that no host has to support seeking. */
  parts: Part[];
  still: string;
}

/** One entry of the `data-light` attribute of our script tag. URLs are relative to the page. */
export interface LightEmbed {
  url: string;
  flashVars: string;
  params: string;
  width: number;
  height: number;
  /** Its picture grows and shrinks with its box. */
  scales: boolean;
  banner: string;
}

/** The params that change a movie's picture or links. */
export function paramsOf({ stage, play, loop }: MovieDescription): string {
  return [stage.wmode, stage.scale, stage.salign, stage.bgcolor, play, loop].join();
}

/** The frame of the course that shows when a movie has played this many. */
export function frameAfter(
  { frames, loopFrom = frames - 1 }: Pick<Course, 'frames' | 'loopFrom'>,
  played: number,
): number {
  return played < frames ? played : loopFrom + ((played - loopFrom) % (frames - loopFrom));
}

export function areasAt(links: readonly LinkChange[], frame: number): LinkArea[] {
  return links.filter((change) => change.frame <= frame).pop()?.areas ?? [];
}
