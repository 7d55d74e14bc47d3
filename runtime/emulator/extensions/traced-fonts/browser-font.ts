import { ARIAL_LINE_HEIGHTS, fontFamily } from './font-families.js';
import type { Glyph } from './glyph-file.js';
import { type Contour, traceOutline } from './trace-outline.js';

/** In pixels an em. Above 256, browsers draw a letter's own outline, without hinting or added contrast. */
const TRACE_SIZE = 320;
const MARGIN = 3;

/** Text uses hundreds of these, and each fills the em. At half the size, tracing takes a third as long. */
const EAST_ASIAN = /[\u2e80-\ud7ff\uf900-\ufaff]/;
const EAST_ASIAN_ZOOM = 0.5;

/** A canvas draws some of these as a space or a box. */
const INVISIBLE = /[\p{Cc}\p{Default_Ignorable_Code_Point}]/u;

/** Asks for a symbol's text form, because an emoji would be traced as a solid shape. */
const TEXT_PRESENTATION = '\ufe0e';

let shared: OffscreenCanvasRenderingContext2D | undefined;
const drawingContext = (): OffscreenCanvasRenderingContext2D =>
  (shared ??= new OffscreenCanvas(1, 1).getContext('2d', { willReadFrequently: true })!);

/** Browsers that resist fingerprinting give noise in place of a canvas's pixels. */
export function canReadCanvas(): boolean {
  if (typeof OffscreenCanvas === 'undefined') return false;
  const context = drawingContext();
  context.canvas.width = 16;
  context.fillRect(0, 0, 8, 1);
  const { data } = context.getImageData(0, 0, 16, 1);
  return data.every((value, at) => at % 4 < 3 || Math.abs(value - (at < data.length / 2 ? 255 : 0)) < 16);
}

/** One style of one of the visitor's fonts. Its letters are drawn large, and traced. */
export class BrowserFont {
  /** In ems. */
  readonly ascent: number;
  readonly descent: number;
  readonly #css: string;
  readonly #widths: readonly number[] | undefined;
  /** In pixels. */
  readonly #thickening: number;

  constructor(name: string, bold: boolean, italic: boolean) {
    const family = fontFamily(name);
    this.#css = `${italic ? 'italic ' : ''}${bold ? 'bold ' : ''}${TRACE_SIZE}px ${family.css}`;
    this.#widths = family.widths?.[Number(bold) + 2 * Number(italic)];
    const bar = this.#measure('|');
    const measured = [
      bar.fontBoundingBoxAscent / TRACE_SIZE,
      bar.fontBoundingBoxDescent / TRACE_SIZE,
    ] as const;
    // Firefox before 116 measures no line heights.
    [this.ascent, this.descent] = family.lineHeights ?? (measured[0] ? measured : ARIAL_LINE_HEIGHTS);
    // A slanted bar is wider than its stem.
    const upright = italic ? this.#measure('|', this.#css.replace('italic ', '')) : bar;
    const stem = upright.actualBoundingBoxLeft + upright.actualBoundingBoxRight;
    this.#thickening = Math.max((family.minStem ?? 0) * TRACE_SIZE - stem, 0);
  }

  glyph(codePoint: number, unitsPerEm: number): Glyph {
    const letter = String.fromCodePoint(codePoint);
    if (INVISIBLE.test(letter)) return { codePoint, advance: 0, contours: [] };
    const text = codePoint > 0xff && /\p{Emoji}/u.test(letter) ? letter + TEXT_PRESENTATION : letter;
    const metrics = this.#measure(text);
    const scale = unitsPerEm / TRACE_SIZE;
    const wanted = this.#widths?.[codePoint - 0x20];
    const scaleX = wanted && metrics.width ? ((wanted / 1000) * unitsPerEm) / metrics.width : scale;
    const contours = this.#trace(text, metrics, EAST_ASIAN.test(letter) ? EAST_ASIAN_ZOOM : 1).map(
      (contour) => contour.map(({ x, y }) => ({ x: x * scaleX, y: -y * scale })),
    );
    return { codePoint, advance: metrics.width * scaleX, contours };
  }

  #measure(text: string, css = this.#css): TextMetrics {
    const context = drawingContext();
    context.font = css;
    return context.measureText(text);
  }

  /** In pixels at `TRACE_SIZE`, from the letter's origin. */
  #trace(text: string, ink: TextMetrics, zoom: number): Contour[] {
    const withMargin = (side: number): number => Math.ceil((side + this.#thickening) * zoom) + MARGIN;
    const left = withMargin(ink.actualBoundingBoxLeft);
    const top = withMargin(ink.actualBoundingBoxAscent);
    const width = Math.max(left + withMargin(ink.actualBoundingBoxRight), 1);
    const height = Math.max(top + withMargin(ink.actualBoundingBoxDescent), 1);
    const context = drawingContext();
    if (context.canvas.width < width) context.canvas.width = width;
    if (context.canvas.height < height) context.canvas.height = height;
    // Resizing resets the font.
    context.font = this.#css;
    context.clearRect(0, 0, width, height);
    context.setTransform(zoom, 0, 0, zoom, left, top);
    context.fillText(text, 0, 0);
    if (this.#thickening > 0) {
      context.lineWidth = this.#thickening;
      context.lineJoin = 'round';
      context.strokeText(text, 0, 0);
    }
    context.resetTransform();
    return traceOutline(context.getImageData(0, 0, width, height)).map((contour) =>
      contour.map(({ x, y }) => ({ x: (x - left) / zoom, y: (y - top) / zoom })),
    );
  }
}
