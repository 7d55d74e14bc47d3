import { locate } from '../../archive/locate.js';
import { parseUrl } from '../../url.js';
import type { BannerContext } from '../context/banner-context.js';
import { type DeclaredFace, declareFamily } from './declare.js';
import { cssString, type FontFaceRule, readFontFaceRules } from './font-face-rules.js';

async function faceOf(rule: FontFaceRule, base: string): Promise<DeclaredFace> {
  const { urls, localNames, weight, style, unicodeRange } = rule;
  const located = await Promise.all(urls.flatMap((url) => parseUrl(url, base)?.href ?? []).map(locate));
  const sources = [
    ...localNames.map((name) => `local(${cssString(name)})`),
    ...located.map((url) => `url(${cssString(url)})`),
  ];
  return { source: sources.join(), weight, style, unicodeRange };
}

/** Honours the `@font-face` rules of a banner's `cssfile`, inside that banner. A file loads when a text needs it. */
export async function addStylesheetFonts(context: BannerContext, css: string, url: string): Promise<void> {
  const rules = readFontFaceRules(css);
  for (const [key, name] of new Map(rules.map(({ family }) => [family.toLowerCase(), family]))) {
    const own = rules.filter(({ family }) => family.toLowerCase() === key);
    const faces = await Promise.all(own.map((rule) => faceOf(rule, url)));
    context.fonts.set(key, declareFamily(context, name, faces));
  }
}
