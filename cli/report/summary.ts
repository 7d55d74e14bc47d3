import { count } from '../terminal.js';
import type { Report } from './report.js';

/** "3 pages, 2 movies and 1 banner: 1 error, 0 warnings" */
export function summaryLine({ summary }: Report): string {
  const { pages, movies, banners, errors, warnings } = summary;
  const found = `${count(pages, 'page')}, ${count(movies, 'movie')} and ${count(banners, 'banner')}`;
  return `${found}: ${count(errors, 'error')}, ${count(warnings, 'warning')}`;
}
