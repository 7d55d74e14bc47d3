// The core makes outlines only from font files that it got before the movie began. Its built-in font, which
// the build has emptied, is such a file, and is parsed again for each glyph. So we substitute a one-glyph
// file at each parse. See https://github.com/ruffle-rs/ruffle/blob/v0.6.0/core/src/font/font_face.rs. Checked
// by device-text.spec.ts.
import type { CoreFunctions } from '../../core/core-functions.js';
import { FontResult, GLYPH_SIZE } from '../../core/layout.js';
import { glyphFile } from './glyph-file.js';

/** Renames the built-in font, so that a movie that asks for Noto Sans gets the visitor's. */
const PRIVATE_NAME = 'Afterflash glyph source';

const BLANK_FILE = glyphFile({ codePoint: 0, advance: 0, contours: [] }, 1024);

/** Turns font files of one glyph into the core's own glyphs. It must exist before the player is built. */
export class OutlineGlyphs {
  readonly #core: CoreFunctions;
  #builtInFont = new Uint8Array();
  #file: [address: number, length: number] | undefined;

  constructor(core: CoreFunctions) {
    this.#core = core;
    core.replace(
      'parseFontFile',
      (parse) => (result, bytes, length, index) => parse(result, ...(this.#file ?? [bytes, length]), index),
    );
    // The built-in font is the first that the core describes and reads.
    const stopRenaming = core.replace('describeFont', (describe) => (result, _name, _length, ...style) => {
      stopRenaming();
      core.withCopy(PRIVATE_NAME, (...name) => describe(result, ...name, ...style));
    });
    const stopWatching = core.replace('fontFromFile', (read) => (result, ...args) => {
      stopWatching();
      this.#withFile(BLANK_FILE, () => read(result, ...args));
      this.#builtInFont = core.bytes(result + FontResult.Font, 4).slice();
    });
  }

  /** Writes a `Glyph` at `target`, whose owner will free it. */
  make(file: Uint8Array, codePoint: number, target: number): void {
    const core = this.#core;
    core.withCopy(new Uint8Array(FontResult.Size), (result) => {
      core.withCopy(this.#builtInFont, (font) =>
        this.#withFile(file, () => core.get('glyphOfFont')(result, font, codePoint)),
      );
      if (core.word(result) === 0) throw new Error('The core refused the outline of a letter.');
      const cell = core.word(result + FontResult.Glyph);
      core.bytes(target, GLYPH_SIZE).set(core.bytes(cell, GLYPH_SIZE));
      // Empty this cache cell for the next letter, by copying that of glyph 0, which is always empty.
      core.bytes(cell, GLYPH_SIZE).set(core.bytes(cell - GLYPH_SIZE, GLYPH_SIZE));
    });
  }

  #withFile(file: Uint8Array, action: () => void): void {
    this.#core.withCopy(file, (...copy) => {
      this.#file = copy;
      action();
      this.#file = undefined;
    });
  }
}
