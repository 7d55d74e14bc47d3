// The core's canvas font renderer asks for any font and letter when it first needs them, but keeps each as a bitmap
// of 64 pixels. Here it gets only measurements from its canvas, and an outline in place of each bitmap. See
// https://github.com/ruffle-rs/ruffle/blob/v0.6.0/web/src/ui/canvas_font_renderer.rs. Checked by device-text.spec.ts.
import { DEFAULT_FONTS } from '../../core/layout.js';
import type { Extension, RunAccess } from '../extension.js';
import { BrowserFont, canReadCanvas } from './browser-font.js';
import { glyphFile } from './glyph-file.js';
import { OutlineGlyphs } from './outline-glyphs.js';

/** The renderer measures in pixels at this size, and its glyphs are in twips. */
const FONT_SIZE = 64;
const UNITS_PER_EM = FONT_SIZE * 20;

/** What the renderer assigns to `font`. */
const FONT_REQUEST = /^(italic )?(bold )?64px "(.*)"$/s;

interface TracedFont {
  font: BrowserFont;
  /** By code point. */
  files: Map<number, Uint8Array>;
}

/** By the renderer's request, for all movies of the page. */
const fontsByRequest = new Map<string, TracedFont>();

function tracedFont(request: string): TracedFont {
  if (!fontsByRequest.has(request)) {
    const [, italic, bold, name] = FONT_REQUEST.exec(request)!;
    const font = new BrowserFont(name!, Boolean(bold), Boolean(italic));
    fontsByRequest.set(request, { font, files: new Map() });
  }
  return fontsByRequest.get(request)!;
}

function fileOf({ font, files }: TracedFont, codePoint: number): Uint8Array {
  if (!files.has(codePoint))
    files.set(codePoint, glyphFile(font.glyph(codePoint, UNITS_PER_EM), UNITS_PER_EM));
  return files.get(codePoint)!;
}

export const tracedFonts: Extension = {
  name: 'traced-fonts',
  needs: [
    'renderGlyph',
    'kerning',
    'defaultFont',
    'deviceFont',
    'parseFontFile',
    'describeFont',
    'fontFromFile',
    'glyphOfFont',
  ],
  start() {
    if (!canReadCanvas()) return undefined;
    let lastMeasured: TracedFont | undefined;

    /** Text has no width on this canvas, so no kerning, as on Windows. */
    function OffscreenCanvas(): object {
      const context = {
        font: '',
        measureText(): Partial<TextMetrics> {
          const { ascent, descent } = (lastMeasured = tracedFont(context.font)).font;
          return {
            fontBoundingBoxAscent: ascent * FONT_SIZE,
            fontBoundingBoxDescent: descent * FONT_SIZE,
            width: 0,
          };
        },
      };
      return { getContext: () => context };
    }

    function install({ core }: RunAccess): void {
      const outlines = new OutlineGlyphs(core);
      const kerning = core.get('kerning');
      core.replace('renderGlyph', () => (result, renderer, codePoint) => {
        // It measures on the renderer's canvas, which shows which font is meant.
        kerning(renderer, codePoint, codePoint);
        outlines.make(fileOf(lastMeasured!, codePoint), codePoint, result);
      });
      // With this renderer the core ignores setDefaultFont, and would ask for all of these by one name.
      const deviceFont = core.get('deviceFont');
      core.replace('defaultFont', () => (result, context, kind, ...style) => {
        core.withCopy(DEFAULT_FONTS[kind & 0xff]!, (...name) =>
          deviceFont(result, context, ...name, ...style),
        );
      });
    }

    return {
      globals: { OffscreenCanvas },
      hookImports: (imports) =>
        imports.replace('instanceof_OffscreenCanvasRenderingContext2d', () => () => true),
      install,
      configure: (builder) => builder.setDeviceFontRenderer('canvas'),
    };
  },
};
