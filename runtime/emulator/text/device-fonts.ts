/**
 * The browser draws device fonts for the core, as the system did for the plugin, so a movie has the visitor's fonts
 * and every script that they cover. The core asks for `_sans`, `_serif` and `_typewriter` alike by this name.
 */
const DEFAULT_FONT = '"Noto Sans"';

/** Glyphs are drawn once, 64 pixels high, and shrunk without mipmaps. Unless softened, small text loses strokes. */
const SOFTENING = 'blur(1.3px)';
const SOFT_EDGE_PIXELS = 4;
const SIDES = [
  'actualBoundingBoxLeft',
  'actualBoundingBoxRight',
  'actualBoundingBoxAscent',
  'actualBoundingBoxDescent',
] as const;

function withFallback(font: string): string {
  if (font.endsWith(DEFAULT_FONT)) return font.replace(DEFAULT_FONT, 'Arial, Helvetica, sans-serif');
  if (/courier|consol|mono|typewriter/i.test(font)) return `${font}, monospace`;
  return `${font}, ${/times|georgia|garamond|ming|明|宋|simsun/i.test(font) ? 'serif' : 'sans-serif'}`;
}

/** What the core takes for `OffscreenCanvas`, which it uses only to draw device fonts. */
export function GlyphCanvas(width: number, height: number): OffscreenCanvas {
  const canvas = new OffscreenCanvas(width, height);
  const context = canvas.getContext('2d', { willReadFrequently: true })!;
  const prototype = OffscreenCanvasRenderingContext2D.prototype;
  const font = Object.getOwnPropertyDescriptor(prototype, 'font')!;
  // The core sets the font again after each resize, which also resets the filter.
  Object.defineProperty(context, 'font', {
    set(value: string) {
      font.set!.call(context, withFallback(value));
      context.filter = SOFTENING;
    },
  });
  context.measureText = (text) => {
    const metrics = prototype.measureText.call(context, text);
    for (const side of SIDES)
      Object.defineProperty(metrics, side, { value: metrics[side] + SOFT_EDGE_PIXELS });
    return metrics;
  };
  // The core takes a glyph's white for premultiplied, like that of its other bitmaps.
  context.getImageData = (...region) => {
    const image = prototype.getImageData.apply(context, region);
    for (let index = 0; index < image.data.length; index += 4)
      image.data.fill(image.data[index + 3]!, index, index + 3);
    return image;
  };
  return canvas;
}
