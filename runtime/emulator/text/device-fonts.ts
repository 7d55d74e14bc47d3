// The core's canvas font renderer asks for any font and letter when it first needs them, but keeps each as a bitmap
// of 64 pixels. Here it gets only measurements from its canvas, and an outline in place of each bitmap. See
// https://github.com/ruffle-rs/ruffle/blob/master/web/src/ui/canvas_font_renderer.rs. Checked by device-text.spec.ts.
import type { CoreFunctions } from '../core/core-functions.js';
import { BrowserFont } from './browser-font.js';
import { glyphFile } from './glyph-file.js';
import { OutlineGlyphs } from './outline-glyphs.js';

/** The renderer measures in pixels at this size, and its glyphs are in twips. */
const FONT_SIZE = 64;
const UNITS_PER_EM = FONT_SIZE * 20;

/** What the renderer assigns to `font`. */
const FONT_REQUEST = /^(italic )?(bold )?64px "(.*)"$/s;

/** In the order of `DefaultFont` in https://github.com/ruffle-rs/ruffle/blob/master/core/src/font.rs. */
const DEFAULT_FONTS = ['_sans', '_serif', '_typewriter', '_ゴシック', '_等幅', '_明朝'];

interface TracedFont {
  font: BrowserFont;
  /** By code point. */
  files: Map<number, Uint8Array>;
}

/** By the renderer's request, for all movies of the page. */
const tracedFonts = new Map<string, TracedFont>();

function tracedFont(request: string): TracedFont {
  if (!tracedFonts.has(request)) {
    const [, italic, bold, name] = FONT_REQUEST.exec(request)!;
    const font = new BrowserFont(name!, Boolean(bold), Boolean(italic));
    tracedFonts.set(request, { font, files: new Map() });
  }
  return tracedFonts.get(request)!;
}

function fileOf({ font, files }: TracedFont, codePoint: number): Uint8Array {
  if (!files.has(codePoint))
    files.set(codePoint, glyphFile(font.glyph(codePoint, UNITS_PER_EM), UNITS_PER_EM));
  return files.get(codePoint)!;
}

/** One movie's device fonts. */
export class DeviceFonts {
  #lastMeasured: TracedFont | undefined;

  /**
   * The core's substitute for an `OffscreenCanvas`. Text has no width there, so no kerning, as on Windows.
   */
  createCanvas(): object {
    const context = {
      font: '',
      measureText: (): Partial<TextMetrics> => {
        const { font } = (this.#lastMeasured = tracedFont(context.font));
        return {
          fontBoundingBoxAscent: font.ascent * FONT_SIZE,
          fontBoundingBoxDescent: font.descent * FONT_SIZE,
          width: 0,
        };
      },
    };
    return { getContext: () => context };
  }

  install(core: CoreFunctions): void {
    const outlines = new OutlineGlyphs(core);
    const kerning = core.get('kerning');
    core.replace('renderGlyph', () => (result, renderer, codePoint) => {
      // It measures on the renderer's canvas, which shows which font is meant.
      kerning(renderer, codePoint, codePoint);
      outlines.make(fileOf(this.#lastMeasured!, codePoint), codePoint, result);
    });
    // With this renderer the core ignores setDefaultFont, and would ask for all of these by one name.
    const deviceFont = core.get('deviceFont');
    core.replace('defaultFont', () => (result, context, kind, ...style) => {
      core.withCopy(DEFAULT_FONTS[kind & 0xff]!, (...name) => deviceFont(result, context, ...name, ...style));
    });
  }
}
