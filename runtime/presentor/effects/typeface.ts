import type { FontContext } from '../context/banner-context.js';
import { create, detach, setStyles } from '../dom.js';
import { fontFamily, fontsLoaded } from '../text/fonts.js';
import { FONT_SIZE, type Measure } from './layout.js';
import { LIMITS } from './limits.js';
import type { Shared } from './parameters.js';
import { fontsOfEffect } from './read-effect.js';

/** Widths are measured large, where they are not rounded to pixels. */
const MAGNIFICATION = 10;

export interface Typeface {
  familyOf: (fontFrame: number) => string;
  measure: Measure;
}

/** Resolves once the fonts that a text uses are there. `parent` must be in the document. */
export async function loadTypeface(
  text: string,
  values: Shared,
  parent: HTMLElement,
  context: FontContext,
): Promise<Typeface> {
  const families = new Map(
    [...fontsOfEffect(values)].map(([frame, font]) => [frame, fontFamily(font, context)]),
  );
  await Promise.all(
    [...new Set(families.values())].map(async (family) => {
      const sample = create('span', '', parent);
      sample.textContent = text.slice(0, LIMITS.characters);
      setStyles(sample, { visibility: 'hidden', position: 'absolute', 'font-family': family });
      await fontsLoaded(sample, context.report);
      detach(sample);
    }),
  );

  // A canvas measures the same whether the banner is scaled, turned or hidden.
  const canvas = create('canvas', '').getContext('2d')!;
  const familyOf = (fontFrame: number): string => families.get(fontFrame) ?? 'sans-serif';
  return {
    familyOf,
    measure(letters, fontFrame) {
      canvas.font = `${FONT_SIZE * MAGNIFICATION}px ${familyOf(fontFrame)}`;
      return canvas.measureText(letters).width / MAGNIFICATION;
    },
  };
}
