import { count } from '../terminal.js';
import type { Report } from './report.js';

/** "3 pages, 2 movies and 1 banner: 1 error, 0 warnings" */
export function summaryLine({ summary }: Report): string {
  const { pages, movies, banners, errors, warnings } = summary;
  const found = `${count(pages, 'page')}, ${count(movies, 'movie')} and ${count(banners, 'banner')}`;
  return `${found}: ${count(errors, 'error')}, ${count(warnings, 'warning')}`;
}

/** "Verified 4 pages: 2 of the 3 with Flash drew." */
export function verifiedLine({ summary, entries }: Report): string {
  const { verified, drew } = summary;
  const withFlash = entries.filter(({ verification }) => verification?.hasFlash).length;
  const share = withFlash < verified ? `${drew} of the ${withFlash} with Flash drew` : `${drew} drew`;
  return `Verified ${count(verified, 'page')}: ${withFlash > 0 ? share : 'none showed Flash'}.`;
}
