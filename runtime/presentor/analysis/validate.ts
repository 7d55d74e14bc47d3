import type { Diagnostic } from '../../diagnostics.js';
import { LIMITS } from '../document/limits.js';
import type { Item, PresentorDocument, Slide } from '../document/model.js';
import { lineOf, linksOf, textsOf } from '../document/texts.js';
import { isSafeLink } from '../document/values.js';
import { STANDARD_FONTS, unknownFont, unsafeTextLink, type Warn } from '../document/warnings.js';
import { effectForFile } from '../effects/catalogue.js';
import { fontsOfEffect, readEffect, usableRescale } from '../effects/read-effect.js';
import { classesIn, validateMarkup } from './markup.js';

/** What a document's meaning depends on, outside itself. */
export interface Surroundings {
  /** The text of its `cssfile`, if that can be read. */
  css?: string;
  /** The `fontMC` numbers that its movie and its page add. */
  fonts: ReadonlySet<number>;
  /** Whether a path of the document leads to a file. */
  exists(path: string): boolean;
}

function validateFont(fontMC: number, line: number, { fonts }: Surroundings, warn: Warn): void {
  const isStandard = Number.isInteger(fontMC) && fontMC >= 0 && fontMC < STANDARD_FONTS;
  if (!isStandard && !fonts.has(fontMC)) warn('unknown-font', unknownFont(fontMC), line);
}

function validateEffect(item: Item, around: Surroundings, warn: Warn): void {
  const path = item.file?.path;
  const hasOriginal = path !== undefined && around.exists(path);
  // The manual lists the parameters of five effects. Any other has its own, which only its movie knows.
  if (hasOriginal && !effectForFile(path)) return;
  const line = lineOf(item, 'parameters');
  const warnHere: Warn = (code, message) =>
    warn(code, message, code === 'unknown-effect' ? lineOf(item, 'filename') : line);
  const { values } = readEffect(path, item.effect!, warnHere);
  usableRescale(item.effect!.rescale, warnHere);
  if (!hasOriginal) for (const font of fontsOfEffect(values).values()) validateFont(font, line, around, warn);
}

function validateDelay(item: Item, { duration, attributes }: Slide, warn: Warn): void {
  const [{ delay }, end] = [item.nodes, duration + attributes.outtime];
  if (delay < end) return;
  const message = `This item starts at ${delay} s, but its slide ends at ${Number(end.toFixed(3))} s, so it never shows.`;
  warn('invalid-value', message, lineOf(item, 'delay'));
}

/**
 * What `readDocument` leaves: the mistakes that the player meets only as it reaches each item, found by the same code,
 * and those that it plays in silence. The player does not load this file.
 */
export function validateBanner(model: PresentorDocument, around: Surroundings): Diagnostic[] {
  const found = new Map<string, Diagnostic>();
  const warn: Warn = (code, problem, line, hint) => {
    if (found.size >= LIMITS.warnings) return;
    const message = problem + (hint?.() ?? '');
    found.set(`${line} ${message}`, { severity: 'warning', code, message, file: model.file, line });
  };
  const classes = around.css === undefined ? undefined : classesIn(around.css);
  for (const slide of new Set(model.order)) {
    for (const item of slide.items) {
      if (model.base.autonext) validateDelay(item, slide, warn);
      if (item.effect) validateEffect(item, around, warn);
      for (const shown of textsOf(item)) {
        validateFont(shown.fontMC, item.type === 'text' ? lineOf(item, 'fontMC') : shown.line, around, warn);
        validateMarkup(shown, classes, warn);
      }
      for (const { url, line } of linksOf(item))
        if (!isSafeLink(url)) warn('unsafe-link', unsafeTextLink(url), line);
    }
  }
  if (found.size < LIMITS.warnings) return [...found.values()];
  const message = 'Further warnings about its texts, effects and timing are not listed.';
  return [...found.values(), { severity: 'warning', code: 'too-large', message, file: model.file }];
}
