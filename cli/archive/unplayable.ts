import { foldPath } from '../../runtime/archive/paths.js';
import { type ArchiveFile, groupBy, nameOf } from './archive.js';
import { innerFormatOf } from './containers/context.js';
import type { Findings } from './findings.js';
import { unopenedKind } from './formats.js';

const FLA = /\.(fla|xfl)$/i;

/** "a RAR archive", for a container that we cannot open. */
export async function describeUnopened(file: ArchiveFile): Promise<string | undefined> {
  const kind = unopenedKind(file.path, await innerFormatOf(file));
  return kind && `${/^(xz|LHA|ARC|MHTML)/.test(kind) ? 'an' : 'a'} ${kind}`;
}

/** Names the files that may hold Flash which we cannot reach: other containers, and FLAs with no movie. */
export async function reportUnplayable(files: readonly ArchiveFile[], findings: Findings): Promise<void> {
  for (const file of files) {
    const kind = await describeUnopened(file);
    if (kind) findings.add('warning', 'unopened-container', file.path, `It is ${kind}, which is not opened.`);
  }
  const stemOf = (path: string): string => foldPath(path).slice(0, -4);
  const sources = files.filter(({ path }) => FLA.test(path));
  const sourceStems = new Set(sources.map(({ path }) => stemOf(path)));
  const movieStems = files.filter(({ path }) => /\.swf$/i.test(path)).map(({ path }) => stemOf(path));
  const published = new Set(movieStems);
  // A movie is often published to another folder. One that has its own FLA beside it matches no other FLA.
  const elsewhere = groupBy(
    movieStems.filter((stem) => !sourceStems.has(stem)),
    nameOf,
  );
  for (const { path } of sources) {
    if (published.has(stemOf(path)) || elsewhere.has(nameOf(stemOf(path)))) continue;
    findings.add(
      'warning',
      'fla-without-swf',
      path,
      `No ${nameOf(path).replace(FLA, '.swf')} was found for it.`,
    );
  }
}
