// Ad networks take no font files, so a banner's fonts go into its page's CSS.
import { messageOf } from '../../../runtime/diagnostics.js';
import type { PresentorDocument } from '../../../runtime/presentor/document/model.js';
import { convertFonts } from '../../../runtime/presentor/fonts/convert.js';
import { familiesOf } from '../../../runtime/presentor/fonts/families.js';
import {
  cssString,
  type FontFaceRule,
  readFontFaceRules,
} from '../../../runtime/presentor/fonts/font-face-rules.js';
import { facesIn, type UsedFonts, usedFonts } from '../../../runtime/presentor/analysis/used-fonts.js';
import { presentorFonts } from '../../../runtime/swf/font-clips.js';
import type { ArchiveFile } from '../../archive/archive.js';
import { MemoryFile } from '../../archive/memory-file.js';
import { readMovie } from '../../archive/read-movie.js';
import { urlOf } from '../../archive/resolve.js';
import { fileAt } from '../../pages/banner-files.js';
import { typeOf } from '../../serve/send.js';
import type { ExportHost } from '../host.js';
import type { PageLooks } from './page-looks.js';

export interface AdFonts {
  /** The `fonts` setting. */
  fonts: Record<number, string>;
  /** `@font-face` rules that hold their files. It is safe inside a style element. */
  fontCss: string;
}

type Face = Pick<FontFaceRule, 'family' | 'weight' | 'style' | 'unicodeRange'>;
type Note = (message: string) => void;

const dataUrl = (type: string, bytes: Uint8Array): string =>
  `data:${type};base64,${Buffer.from(bytes).toString('base64')}`;

function ruleOf({ family, weight, style, unicodeRange }: Face, source: string): string {
  const descriptors = Object.entries({
    'font-weight': weight,
    'font-style': style,
    'unicode-range': unicodeRange,
  })
    .filter(([, value]) => value && /^[\w\s,+?.-]+$/.test(value))
    .map(([name, value]) => `; ${name}: ${value}`);
  return `@font-face { font-family: ${cssString(family)}; src: ${source}${descriptors.join('')} }`;
}

function coversAny(unicodeRange: string | undefined, characters: ReadonlySet<number>): boolean {
  const ranges = [...(unicodeRange ?? 'U+0-10FFFF').matchAll(/U\+([\da-f?]+)(?:-([\da-f]+))?/gi)];
  return ranges.some(([, first, last = first]) => {
    const [from, to] = [parseInt(first!.replaceAll('?', '0'), 16), parseInt(last!.replaceAll('?', 'f'), 16)];
    return [...characters].some((character) => character >= from && character <= to);
  });
}

/** `find` gives the file of one of the rule's URLs. */
async function inlined(
  rule: FontFaceRule,
  find: (url: string) => ArchiveFile | undefined,
  note: Note,
): Promise<string[]> {
  for (const url of rule.urls) {
    if (/^data:/i.test(url)) return [ruleOf(rule, `url(${cssString(url)})`)];
    const file = find(url);
    if (file) return [ruleOf(rule, `url(${dataUrl(typeOf(file.path), await file.read())})`)];
  }
  if (rule.urls.length > 0)
    note(`The font "${rule.family}" is not a file of the source, so another stands in.`);
  return rule.localNames.length > 0
    ? [ruleOf(rule, rule.localNames.map((name) => `local(${cssString(name)})`).join())]
    : [];
}

/** The movie's fonts that the banner uses, with only the letters that it shows. */
async function fromEngine(engine: ArchiveFile, used: UsedFonts, note: Note): Promise<AdFonts> {
  const warn = (error: unknown): [] => {
    note(`A font of ${engine.path} cannot be used. ${messageOf(error)}`);
    return [];
  };
  const tags = await readMovie(engine).then((swf) => swf.tags, warn);
  const characterOf = (code: number): number | undefined => (used.characters.has(code) ? code : undefined);
  const fonts: AdFonts['fonts'] = {};
  const rules = familiesOf(convertFonts(presentorFonts(tags, warn), warn, characterOf)).flatMap(
    ({ key, name, files }) => {
      if (typeof key === 'number' ? !used.numbers.has(key) : !used.faces.has(key)) return [];
      const family = typeof key === 'number' ? `afterflash font ${key}` : name;
      if (typeof key === 'number') fonts[key] = `${cssString(family)}, ${cssString(name)}, Arial, sans-serif`;
      return files.map(({ file, ...face }) =>
        ruleOf({ family, ...face }, `url(${dataUrl('font/ttf', file)})`),
      );
    },
  );
  return { fonts, fontCss: rules.join('\n') };
}

/** A banner's fonts, in the player's order: the `fonts` setting and the style sheet, then the movie, then the page. */
export async function adFonts(
  host: ExportHost,
  model: PresentorDocument,
  looks: PageLooks,
  styles: { file: ArchiveFile; css: string } | undefined,
  note: Note,
): Promise<AdFonts> {
  const used = usedFonts(model, styles?.css ?? '');
  const isNeeded = (faces: ReadonlySet<string>) => (rule: FontFaceRule) =>
    faces.has(rule.family.toLowerCase()) && coversAny(rule.unicodeRange, used.characters);
  const set = Object.entries(looks.fonts).filter(([number]) => used.numbers.delete(Number(number)));
  const pageFaces = new Set([...used.faces, ...set.flatMap(([, list]) => facesIn(list))]);

  const own = readFontFaceRules(styles?.css ?? '').filter(isNeeded(used.faces));
  for (const { family } of own)
    for (const faces of [used.faces, pageFaces]) faces.delete(family.toLowerCase());
  const engine = looks.engine && host.fileAt(looks.engine);
  const embedded = engine ? await fromEngine(engine, used, note) : undefined;
  const ofPage = looks.fontRules.flatMap(({ css, base }) =>
    readFontFaceRules(css)
      .filter(isNeeded(pageFaces))
      .map((rule) =>
        inlined(
          rule,
          (url) => (URL.canParse(url, base) ? host.fileAt(new URL(url, base).href) : undefined),
          note,
        ),
      ),
  );
  const ofStyles = own.map((rule) =>
    inlined(rule, (url) => fileAt(host.site, url, [urlOf(styles!.file.path)]), note),
  );
  // Of two rules for one face, the later wins.
  const rules = [...(await Promise.all([...ofPage, ...ofStyles])).flat(), embedded?.fontCss].filter(Boolean);
  if (rules.length > 0) note('Its page holds the banner’s own fonts. Check that their licences allow that.');
  return { fonts: { ...embedded?.fonts, ...Object.fromEntries(set) }, fontCss: rules.join('\n') };
}

/** A style sheet without the `@font-face` rules that the page now has, so that it asks for no font file. */
export function withoutFontRules({ file, css }: { file: ArchiveFile; css: string }): ArchiveFile {
  const rules = readFontFaceRules(css);
  if (rules.length === 0) return file;
  let rest = css;
  for (const { source } of rules) rest = rest.replaceAll(source, '');
  // The byte-order mark overrules any @charset.
  return new MemoryFile(file.path, Buffer.from(`\uFEFF${rest}`), file.modified);
}
