import type { BannerContext } from '../context/banner-context.js';
import { addStylesheetFonts } from '../fonts/stylesheet-fonts.js';
import { readRules } from './css-rules.js';
import type { applyFormat, classFor } from './formats.js';

/** Passed in, because importing them here would split them from the engine's bundle, which every banner pays for. */
interface Formats {
  applyFormat: typeof applyFormat;
  classFor: typeof classFor;
}

function translateSelector(selector: string, { classFor }: Formats): string {
  const translated = selector.replace(/([.:]?)([\w-]+)/g, (pseudoClass, mark: string, name: string) =>
    mark === ':' ? pseudoClass : `.${classFor(mark ? 'class' : 'tag', name)}`,
  );
  return `.styled ${translated.replace(/:link/gi, '')}`;
}

/**
 * Flash's CSS omits units and has its own properties, so a browser cannot read it. Rebuilding it from known
 * selectors and properties also means that it can style nothing but text, and load nothing but its fonts.
 */
export async function applyStylesheet(
  css: string,
  url: string,
  context: BannerContext,
  formats: Formats,
): Promise<void> {
  await addStylesheetFonts(context, css, url);
  const sheet = new CSSStyleSheet();
  for (const { selectors, declarations } of readRules(css)) {
    const selector = selectors.map((written) => translateSelector(written, formats)).join();
    const { style } = sheet.cssRules[
      sheet.insertRule(`${selector}{}`, sheet.cssRules.length)
    ] as CSSStyleRule;
    for (const [name, value] of declarations) formats.applyFormat(style, name, value, context.fonts);
  }
  context.adoptStyles(sheet);
}
