import { expect } from '@playwright/test';
import { PNG } from 'pngjs';

/** @import { Locator, Page, PageScreenshotOptions } from '@playwright/test' */
/** @typedef {[red: number, green: number, blue: number]} Pixel */
/** @typedef {ReturnType<typeof readPicture>} Picture */

/** @param {string} colour */
const channels = (colour) => [1, 3, 5].map((start) => parseInt(colour.slice(start, start + 2), 16));

/**
 * Whether `[r, g, b]` is within `tolerance` of `#rrggbb` in every channel.
 * @param {Pixel} pixel
 * @param {string} colour
 */
export function isNear(pixel, colour, tolerance = 12) {
  return channels(colour).every((value, index) => Math.abs(value - (pixel[index] ?? NaN)) <= tolerance);
}

/** @param {Buffer} bytes */
export function readPicture(bytes) {
  const { width, height, data } = PNG.sync.read(bytes);
  /** @type {(x: number, y: number) => Pixel} */
  const at = (x, y) => {
    const offset = (Math.floor(y) * width + Math.floor(x)) * 4;
    return /** @type {Pixel} */ ([data[offset], data[offset + 1], data[offset + 2]]);
  };
  /**
   * The count and box of the pixels that are near a colour, or that pass a test.
   * @param {string | ((pixel: Pixel) => boolean)} wanted
   * @param {number} [tolerance]
   */
  const find = (wanted, tolerance) => {
    /** @type {(pixel: Pixel) => boolean} */
    const matches = typeof wanted === 'function' ? wanted : (pixel) => isNear(pixel, wanted, tolerance);
    const found = { count: 0, left: Infinity, top: Infinity, right: -Infinity, bottom: -Infinity };
    for (let y = 0; y < height; y++) {
      for (let x = 0; x < width; x++) {
        if (!matches(at(x, y))) continue;
        found.count++;
        found.left = Math.min(found.left, x);
        found.top = Math.min(found.top, y);
        found.right = Math.max(found.right, x + 1);
        found.bottom = Math.max(found.bottom, y + 1);
      }
    }
    return found;
  };
  return { width, height, data, at, find };
}

/**
 * A screenshot of a page or locator.
 * @param {Page | Locator} target
 * @param {PageScreenshotOptions} [options]
 */
export async function picture(target, options) {
  return readPicture(await target.screenshot(options));
}

/** @param {Pixel} pixel */
const toHex = (pixel) => `#${pixel.map((value) => value.toString(16).padStart(2, '0')).join('')}`;

/**
 * Waits until a point of the page has a colour.
 * @param {Page} page
 * @param {number} x
 * @param {number} y
 * @param {string} colour
 * @param {number} [tolerance]
 */
export async function expectColour(page, x, y, colour, tolerance) {
  const read = async () => {
    const pixel = (await picture(page, { clip: { x, y, width: 1, height: 1 } })).at(0, 0);
    return isNear(pixel, colour, tolerance) ? colour : toHex(pixel);
  };
  await expect.poll(read, { message: `the colour at ${x}, ${y}`, intervals: [50, 100, 250] }).toBe(colour);
}

/**
 * A PNG of one colour.
 * @param {number} width
 * @param {number} height
 * @param {string} colour
 */
export function solidPng(width, height, colour) {
  const png = new PNG({ width, height });
  png.data.fill(Buffer.from([...channels(colour), 255]));
  return PNG.sync.write(png);
}

/** @type {(readonly [across: number, down: number])[]} */
const NEIGHBOURS = [0, -1, 1].flatMap((across) =>
  [0, -1, 1].map((down) => /** @type {const} */ ([across, down])),
);

/**
 * The share of the pixels in a box that differ between two pictures. Renderers round positions differently, so a
 * pixel may find its match one step away.
 * @param {[Picture, Picture]} pictures
 * @param {{ x?: number, y?: number, width?: number, height?: number }} box
 */
export function shareDiffering([first, second], box = {}, tolerance = 48) {
  const { x = 0, y = 0, width = first.width, height = first.height } = box;
  /** @type {(pixel: Pixel, picture: Picture, column: number, row: number) => boolean} */
  const hasMatch = (pixel, picture, column, row) =>
    NEIGHBOURS.some(([across, down]) =>
      picture
        .at(column + across, row + down)
        .every((value, channel) => Math.abs(value - (pixel[channel] ?? NaN)) <= tolerance),
    );
  let differing = 0;
  for (let row = y; row < y + height; row++) {
    for (let column = x; column < x + width; column++) {
      const alike =
        hasMatch(first.at(column, row), second, column, row) &&
        hasMatch(second.at(column, row), first, column, row);
      if (!alike) differing++;
    }
  }
  return differing / (width * height);
}
