// The files that go with a Presentor document besides those that it names: its movie, and its style sheet's fonts.
import { CSS_CHARSET, decodeText } from '../../runtime/presentor/document/decode.js';
import { referencedFiles } from '../../runtime/presentor/document/files.js';
import { LIMITS } from '../../runtime/presentor/document/limits.js';
import type { PresentorDocument } from '../../runtime/presentor/document/model.js';
import { readDocument } from '../../runtime/presentor/document/read-document.js';
import { isPresentorDocument } from '../../runtime/presentor/document/recognise.js';
import { readFontFaceRules } from '../../runtime/presentor/fonts/font-face-rules.js';
import { presentorDocumentNames } from '../../runtime/swf/presentor-movie.js';
import { type ArchiveFile, nameOf } from '../archive/archive.js';
import { readMovie } from '../archive/read-movie.js';
import { urlOf } from '../archive/resolve.js';
import { resolveFirst } from './follow.js';
import type { Site } from './site.js';

export function fileAt(site: Site, written: string, bases: readonly URL[]): ArchiveFile | undefined {
  const target = resolveFirst(site, written, bases);
  return target.kind === 'file' ? target.file : undefined;
}

/** A document's `cssfile`, if it uses one that the player would read. */
export async function stylesheetOf(
  site: Site,
  { stylesheet }: PresentorDocument,
  bases: readonly URL[],
): Promise<{ file: ArchiveFile; css: string } | undefined> {
  const file = stylesheet && fileAt(site, stylesheet.path, bases);
  if (!file || file.size > LIMITS.stylesheetBytes) return undefined;
  return { file, css: decodeText(await file.read(), CSS_CHARSET).text };
}

/** The Presentor movie beside a document, by the names that its package used, and whether it plays that one unasked. */
export async function engineBeside(
  site: Site,
  path: string,
): Promise<{ file: ArchiveFile; namesIt: boolean } | undefined> {
  const suffix = /^contents(.*)\.xml$/i.exec(nameOf(path))?.[1] ?? '';
  for (const name of new Set([`presentor${encodeURIComponent(suffix)}.swf`, 'presentor.swf'])) {
    const file = fileAt(site, name, [urlOf(path)]);
    // The document plays without its movie, so a damaged one only counts as absent.
    const names = file && (await readMovie(file).then(presentorDocumentNames, () => undefined));
    if (names) return { file, namesIt: names.some((it) => fileAt(site, it, [urlOf(path)])?.path === path) };
  }
  return undefined;
}

/** All that a Presentor document loads, with the files that it does not spell out. Nothing for any other file. */
export async function bannerFiles(
  site: Site,
  file: ArchiveFile,
  bases: readonly URL[],
): Promise<ArchiveFile[]> {
  if (!/\.xml$/i.test(file.path) || file.size > LIMITS.documentBytes) return [];
  const bytes = await file.read();
  const model = isPresentorDocument(bytes) ? readDocument(bytes, file.path).model : undefined;
  if (!model) return [];
  const styles = await stylesheetOf(site, model, bases);
  const fonts = readFontFaceRules(styles?.css ?? '').flatMap(({ urls }) => urls);
  const engine = await engineBeside(site, file.path);
  return [
    ...referencedFiles(model).flatMap(({ path }) => fileAt(site, path, bases) ?? []),
    ...fonts.flatMap((url) => fileAt(site, url, [urlOf(styles!.file.path)]) ?? []),
    ...(engine?.namesIt ? [engine.file] : []),
  ];
}
