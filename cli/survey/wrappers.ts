import type { Archive } from '../archive/archive.js';
import { wrapperPath } from '../archive/file-kinds.js';
import { canWrap } from './wrapper-page.js';
import { type Entry, isExpressInstall } from './entries.js';
import type { Survey } from './survey.js';

/** Chooses the movies and banners that get a page from us, and notes it in their entries. */
export function assignWrappers(
  { entries, framed, problems }: Survey,
  archive: Archive,
  clickUrl?: string,
): Entry[] {
  return entries.filter((entry) => {
    const { path, page, clickTags } = entry;
    if (!canWrap(entry) || isExpressInstall(entry) || (page && !framed.has(path))) return false;
    const taken = archive.find(wrapperPath(path));
    if (taken && !page)
      problems.add('warning', 'name-taken', path, `It gets no page, because ${taken.path} exists.`);
    if (taken) return false;
    if (clickTags && !clickUrl && !page)
      problems.add(
        'info',
        'unset-click-tag',
        path,
        `The movie reads ${clickTags.join(' and ')}, so a click on it leads nowhere.`,
      );
    if (!page) Object.assign(entry, { page: wrapperPath(path), pageIsGenerated: true });
    return true;
  });
}
