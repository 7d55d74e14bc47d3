import type { PresentorDocument } from '../../runtime/presentor/document/model.js';
import { linksOf, playingItems } from '../../runtime/presentor/document/texts.js';
import { readFontFaceRules } from '../../runtime/presentor/fonts/font-face-rules.js';
import { validateBanner } from '../../runtime/presentor/analysis/validate.js';
import { presentorFonts } from '../../runtime/swf/font-clips.js';
import type { ArchiveFile } from '../archive/archive.js';
import { readMovie } from '../archive/read-movie.js';
import { urlOf } from '../archive/resolve.js';
import { readText } from '../archive/text-encoding.js';
import { fileAt, stylesheetOf } from '../pages/banner-files.js';
import type { Site } from '../pages/site.js';
import { basesOf, type SurveyState, type Use } from './state.js';
import { checkTarget, quote } from './targets.js';

/** The `fonts` setting as an attribute, a param or a script's object. */
const FONTS_SETTING = /fonts["']?\s*(?:[:=]|value\s*=)\s*(\{[^{}]*\}|"[^"]*"|'[^']*')/gi;
const ENGINE_ATTRIBUTE = /\sengine\s*=\s*["']?([^"'<>]+?\.swf)/gi;

/** Many banners share one movie. */
const clipNumbers = new WeakMap<ArchiveFile, Promise<number[]>>();

/** A damaged movie is reported where it is surveyed, and here has no fonts. */
function fontsOfEngine(file: ArchiveFile): Promise<number[]> {
  if (!clipNumbers.has(file)) {
    const reading = readMovie(file).then(({ tags }) => [
      ...presentorFonts(tags, () => undefined).clips.keys(),
    ]);
    clipNumbers.set(
      file,
      reading.catch(() => []),
    );
  }
  return clipNumbers.get(file)!;
}

/** The `fontMC` numbers that a banner gets from its movies and its pages. */
async function addedFonts(site: Site, uses: readonly Use[], engine?: string): Promise<Set<number>> {
  const engines = [engine, ...uses.map((use) => use.engine)].map((path) => path && site.archive.find(path));
  const numbers: number[] = [];
  for (const path of new Set(uses.flatMap((use) => use.page ?? []))) {
    const page = site.archive.find(path);
    const text = page ? readText(await page.read()).text : '';
    for (const [, setting] of text.matchAll(FONTS_SETTING))
      numbers.push(...(setting!.match(/\d+(?=["']?\s*:)/g) ?? []).map(Number));
    for (const [, name] of text.matchAll(ENGINE_ATTRIBUTE)) engines.push(fileAt(site, name!, [urlOf(path)]));
  }
  const files = engines.flatMap((file) => (file ? [file] : []));
  return new Set([...numbers, ...(await Promise.all(files.map(fontsOfEngine))).flat()]);
}

function checkFontFiles({ site, problems }: SurveyState, holder: string, css: string): void {
  for (const { family, urls, localNames, line } of readFontFaceRules(css)) {
    const mentions = urls.map((written) => ({ written, target: site.resolve(written, urlOf(holder)) }));
    // A browser takes the first that loads.
    const best = mentions.find(({ target }) => target.kind !== 'missing') ?? mentions[0];
    const consequence = 'Another font stands in.';
    if (best) checkTarget(problems, { ...best, holder, line, ifMissing: 'warning', consequence });
    else if (localNames.length === 0) {
      const message = `The font ${quote(family)} names no WOFF, TTF or OTF file. ${consequence}`;
      problems.add('warning', 'missing-file', holder, message, line);
    }
  }
}

function checkLinks({ site, problems }: SurveyState, model: PresentorDocument, base: URL): void {
  for (const { url: written, line } of playingItems(model).flatMap(linksOf)) {
    const target = /^[#?]/.test(written) ? undefined : site.resolve(written, base);
    if (target?.kind !== 'missing') continue;
    const holder = model.file;
    checkTarget(problems, {
      holder,
      line,
      written,
      target,
      ifMissing: 'warning',
      missingCode: 'broken-link',
    });
  }
}

/** Reports the mistakes in a banner's texts, effects, timing, fonts and links. `engine` is the path of its movie. */
export async function checkBannerContent(
  state: SurveyState,
  model: PresentorDocument,
  uses: readonly Use[],
  engine?: string,
): Promise<void> {
  const { site, problems } = state;
  for (const bases of basesOf(uses, urlOf(model.file))) {
    const styles = await stylesheetOf(site, model, bases);
    const exists = (path: string): boolean => fileAt(site, path, bases) !== undefined;
    let found = validateBanner(model, { css: styles?.css, exists, fonts: new Set() });
    // Only now is it worth reading its movie and pages again.
    if (found.some(({ code }) => code === 'unknown-font'))
      found = validateBanner(model, {
        css: styles?.css,
        exists,
        fonts: await addedFonts(site, uses, engine),
      });
    for (const diagnostic of found) problems.addDiagnostic(diagnostic);
    if (styles) checkFontFiles(state, styles.file.path, styles.css);
    checkLinks(state, model, bases[0]!);
  }
}
