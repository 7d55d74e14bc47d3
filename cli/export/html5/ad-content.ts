import { parseFlashVars } from '../../../bridge/flash-vars.js';
import { encodePath } from '../../../runtime/archive/paths.js';
import type { Candidate } from '../../../runtime/export/protocol.js';
import { referencedFiles } from '../../../runtime/presentor/document/files.js';
import { readDocument } from '../../../runtime/presentor/document/read-document.js';
import { abcStrings } from '../../../runtime/swf/abc-strings.js';
import { actionStrings } from '../../../runtime/swf/action-strings.js';
import { clickTagsIn } from '../../../runtime/swf/click-tags.js';
import type { ArchiveFile } from '../../archive/archive.js';
import { urlOf } from '../../archive/resolve.js';
import { stylesheetOf } from '../../pages/banner-files.js';
import { resolveFirst } from '../../pages/follow.js';
import { isDataName } from '../../pages/references.js';
import { readMovie } from '../../archive/read-movie.js';
import type { ExportHost } from '../host.js';
import type { ExportOptions } from '../options.js';
import { adFonts, withoutFontRules } from './ad-fonts.js';
import type { Ad } from './ad-page.js';
import type { PageLooks } from './page-looks.js';

/** What an HTML5 banner plays. */
export interface AdContent {
  content: Ad['content'];
  /** The files that it is known to need before it has been played, by their paths in the zip. */
  files: Map<string, ArchiveFile>;
  /** The clickTAG that its page gave it. */
  clickUrl?: string;
  notes: string[];
}

/** A movie or banner as its page has embedded it. */
export interface Embed {
  host: ExportHost;
  candidate: Candidate;
  options: ExportOptions;
}

function fileOf(host: ExportHost, url: string): ArchiveFile {
  const file = host.fileAt(url);
  if (!file) throw new Error(`${url} is not a file of the source.`);
  return file;
}

const inArchive = (host: ExportHost, url: string): URL => new URL(host.referenceOf(url), urlOf(''));

export async function bannerContent(
  { host, candidate, options }: Embed,
  documentUrl: string,
  looks: PageLooks = { fonts: {}, fontRules: [] },
): Promise<AdContent> {
  const document = fileOf(host, documentUrl);
  const model = readDocument(await document.read(), document.path).model!;
  const references = referencedFiles(model);
  // An original effect needs Ruffle in the zip, so use built-in ones unless a swf item needs Ruffle anyway.
  const textEffects = references.some(({ kind }) => kind === 'swf') ? 'original' : 'built-in';
  const own = urlOf(document.path);
  const bases = candidate.description ? [inArchive(host, candidate.base), own] : [own];
  const files = new Map([[document.path, document]]);
  const notes = new Set<string>();
  const styles = await stylesheetOf(host.site, model, bases);
  const fonts = await adFonts(host, model, looks, styles, (note) => notes.add(note));
  for (const { path, kind } of references) {
    const found = resolveFirst(host.site, path, bases);
    if (found.kind !== 'file') continue;
    if (kind === 'texteffect' && textEffects === 'built-in') {
      notes.add('Its text effects are the built-in ones, which need no emulator.');
      continue;
    }
    // On its own, the banner looks only beside its XML, and no longer beside its page.
    const sought = host.site.resolve(path, own);
    files.set(
      sought.kind === 'missing' ? sought.path : sought.kind === 'file' ? sought.file.path : found.file.path,
      kind === 'stylesheet' && styles ? withoutFontRules(styles) : found.file,
    );
  }
  const background =
    options.background ?? candidate.description?.stage.bgcolor ?? candidate.stage?.background ?? '#ffffff';
  const content = {
    src: encodePath(document.path),
    background,
    textEffects,
    label: looks.label,
    ...fonts,
  } as const;
  return {
    content: { kind: 'banner', ...content },
    files,
    notes: [...notes],
  };
}

export async function movieContent({ host, candidate, options }: Embed): Promise<AdContent> {
  const { stage, loop, allowScriptAccess, allowNetworking, ...description } = candidate.description!;
  const movie = fileOf(host, candidate.url);
  const swf = await readMovie(movie);
  const strings = swf.avm === 2 ? abcStrings(swf) : actionStrings(swf);
  const flashVars = [description.flashVars, options.flashVars].filter(Boolean).join('&');
  const variables = parseFlashVars(flashVars);
  const files = new Map([[movie.path, movie]]);
  // The trial playback misses files that load after a click, so add those that the movie names.
  for (const name of [...strings, ...Object.values(variables)].filter(isDataName)) {
    const found = host.site.resolve(name, inArchive(host, candidate.base));
    if (found.kind === 'file') files.set(found.file.path, found.file);
  }
  const given = {
    ...stage,
    loop,
    allowScriptAccess,
    allowNetworking,
    base: host.referenceOf(candidate.base),
  };
  const params = Object.entries({
    ...given,
    ...(options.background && { bgcolor: options.background, wmode: 'opaque' }),
  });
  const clickTags = clickTagsIn(strings);
  return {
    content: {
      kind: 'movie',
      src: encodePath(movie.path) + new URL(candidate.url).search,
      flashVars,
      params: Object.fromEntries(
        params.flatMap(([name, value]) => (value === undefined ? [] : [[name, String(value)]])),
      ),
      clickTags,
    },
    files,
    clickUrl: clickTags.map((name) => variables[name]).find((url) => /^https?:\/\//i.test(url ?? '')),
    notes: [],
  };
}
