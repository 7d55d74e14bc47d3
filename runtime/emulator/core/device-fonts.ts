/**
 * The browser draws device fonts for the core, as the system did for the plugin, so a movie has the visitor's fonts
 * and every script that they cover. The core asks for `_sans`, `_serif` and `_typewriter` alike by this name.
 */
const DEFAULT_FONT = '"Noto Sans"';

/** Glyphs are drawn once, 64 pixels high, and shrunk without mipmaps. Unless softened, small text loses strokes. */
const SOFTENING = 'blur(1.5px)';
const SOFT_EDGE_PIXELS = 4;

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
    return Object.defineProperties(metrics, {
      actualBoundingBoxLeft: { value: metrics.actualBoundingBoxLeft + SOFT_EDGE_PIXELS },
      actualBoundingBoxRight: { value: metrics.actualBoundingBoxRight + SOFT_EDGE_PIXELS },
    });
  };
  return canvas;
}
