// In ActionScript 3, Ruffle's PrintJob has no members:
// https://github.com/ruffle-rs/ruffle/blob/v0.6.0/core/src/avm2/globals/flash/printing/PrintJob.as.
// Checked by "an ActionScript 3 movie uploads a file, and prints pages".
import { diagnosticOf } from '../../../diagnostics.js';
import { inflate } from '../../../swf/decompress.js';
import type { PlayerOptions } from '../../player-types.js';
import { printSheets } from '../../print-stage.js';
import { replacedClasses } from '../../scripting/movie-changes.js';
import { COMPILED } from '../classes/print-job.js';

export const PRINT_JOB = replacedClasses(COMPILED, 'flash.printing', 'PrintJob');

/** As ../classes/PrintJob.hx sends it. The words hold ARGB pixels, compressed with zlib. */
type Page = [width: number, height: number, words: number[]];

const PIXELS_A_POINT = 2;
const CSS_PIXELS_A_POINT = 96 / 72;
const MAX_SIDE = 792 * PIXELS_A_POINT;

function canvasOf([width, height, words]: Page): HTMLCanvasElement {
  if (!(width <= MAX_SIDE && height <= MAX_SIDE)) throw new RangeError('The page is larger than the paper.');
  const packed = new DataView(new ArrayBuffer(words.length * 4));
  words.forEach((word, index) => packed.setInt32(index * 4, word));
  const image = new ImageData(width, height);
  // Every alpha is 255, so ARGB is RGBA from its second byte on.
  image.data
    .fill(255)
    .set(inflate(new Uint8Array(packed.buffer), image.data.length).subarray(1, image.data.length));
  const canvas = Object.assign(document.createElement('canvas'), { width, height });
  canvas.getContext('2d')!.putImageData(image, 0, 0);
  return canvas;
}

export function printPages(pages: unknown, { report, url }: PlayerOptions): void {
  try {
    const toPaper = CSS_PIXELS_A_POINT / PIXELS_A_POINT;
    const sheets = (pages as Page[])
      .map(canvasOf)
      .map((canvas) => ({ canvas, width: canvas.width * toPaper }));
    if (sheets.length > 0) printSheets(sheets);
  } catch (error) {
    report({ ...diagnosticOf(error, 'print-failed', url), severity: 'warning' });
  }
}
