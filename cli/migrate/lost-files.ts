import { type ArchiveFile, archiveOf, overlay } from '../archive/archive.js';
import { wrapperPath } from '../archive/file-kinds.js';
import { type Site, siteOf } from '../pages/site.js';
import { worsen } from '../survey/status.js';
import { type Survey, survey } from '../survey/survey.js';
import { listSome, noProgress } from '../terminal.js';

/** Lowers the status of each page, movie and banner that is not in the result, or needs a file that is not. */
export async function countLostFiles(
  { entries }: Survey,
  site: Site,
  files: readonly ArchiveFile[],
  lost: ReadonlySet<string>,
): Promise<void> {
  if (lost.size === 0) return;
  const isLost = (path: string): boolean => lost.has(path);
  const without = await survey(
    siteOf(overlay(site.archive, archiveOf([]), isLost), site),
    files.filter(({ path }) => !isLost(path)),
    { progress: noProgress, isRepaired: true },
  );
  const statuses = new Map(without.entries.map(({ path, status }) => [path, status]));
  for (const entry of entries) {
    const own = [
      entry.path,
      ...(entry.pageIsGenerated ? [wrapperPath(entry.path)] : []),
      ...entry.embeds,
    ].filter(isLost);
    const reason = `${listSome(own.length > 0 ? own : ['a file that it loads'], 2)} could not be copied`;
    if (entry.status) worsen(entry, { status: own.length > 0 ? 'broken' : statuses.get(entry.path), reason });
    if (entry.pageIsGenerated && isLost(entry.page!))
      Object.assign(entry, { page: undefined, pageIsGenerated: undefined });
  }
}
