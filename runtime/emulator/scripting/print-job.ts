// In ActionScript 3, Ruffle's PrintJob has no members:
// https://github.com/ruffle-rs/ruffle/blob/master/core/src/avm2/globals/flash/printing/PrintJob.as.
// Checked by "an ActionScript 3 movie uploads a file, and prints pages".
import { type ExternalInterface, OWN_PREFIX } from '../../../bridge/external-interface.js';
import { diagnosticOf } from '../../diagnostics.js';
import { inflate } from '../../swf/decompress.js';
import type { PlayerOptions } from '../player-types.js';
import { printSheets } from '../print-stage.js';
import type { AddedScripts } from './added-scripts.js';
import { COMPILED } from './classes/print-job.js';
import { replacedClasses } from './replaced-classes.js';

/** As classes/PrintJob.hx sends it. The words hold ARGB pixels, compressed with zlib. */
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

export function printJobScripts(external: ExternalInterface, { report, url }: PlayerOptions): AddedScripts {
  const print = (pages: Page[]): void => {
    try {
      const canvases = pages.map(canvasOf);
      const toPaper = CSS_PIXELS_A_POINT / PIXELS_A_POINT;
      if (pages.length > 0)
        printSheets(canvases.map((canvas) => ({ canvas, width: canvas.width * toPaper })));
    } catch (error) {
      report({ ...diagnosticOf(error, 'print-failed', url), severity: 'warning' });
    }
  };
  // The dialog blocks, so it waits until the movie's script has ended.
  external.answer(`${OWN_PREFIX}printJob`, ([pages]) => void setTimeout(() => print(pages as Page[])));
  return replacedClasses(COMPILED, 'flash.printing', 'PrintJob');
}
