import type { ArchiveFile } from '../archive/archive.js';
import type { Followed } from '../pages/follow.js';
import type { Site } from '../pages/site.js';
import type { Edit } from '../pages/upgrade.js';
import type { Entry } from './entries.js';
import type { FileFinder } from './file-finder.js';
import type { Problems } from './problems.js';
import type { Outlook } from './status.js';

/** One place where a movie or a banner is shown. */
export interface Use {
  /** Undefined when no page shows it there. */
  page?: string;
  /** The URLs that its paths resolve against, ahead of its own. Strings take far less memory than URLs. */
  bases: string[];
  /** The XML that the page hands to it, as written. */
  documents?: string[];
  /** Of a banner: the Presentor movie that loads it. */
  engine?: string;
}

/** The movies of one page, or a movie that has no page. */
export interface Showing {
  entry: Entry;
  movies: ArchiveFile[];
  bases: string[];
  /** The files and folders that the page names to its movies. */
  handed: Followed[];
}

/** What a survey has found so far. Pages lead to movies, and both lead to banners. */
export interface SurveyState {
  site: Site;
  problems: Problems;
  entries: Map<string, Entry>;
  /** What to change in each page that needs a change. */
  edits: Map<string, Edit[]>;
  movies: Map<ArchiveFile, Use[]>;
  banners: Map<ArchiveFile, Use[]>;
  /** Movies that a frame shows bare, or that a link opens. */
  framed: Set<string>;
  /** By page: the embed scripts that it loads and the pages in its frames. */
  pageParts: Map<string, string[]>;
  showings: Showing[];
  /** By movie: the names of files and folders in its code, and whether that code is a large program. */
  movieNames: Map<string, { names: string[]; folders: string[]; isLarge: boolean }>;
  presentors: Set<string>;
  /** Movies that another movie, a banner or a movie's XML names. */
  loadedMovies: Set<string>;
  /** The results of `followLoads`, reused for pages with the same movies, bases and variables. */
  outlooks: Map<string, Outlook>;
  finder: FileFinder;
}

export function addUse(uses: Map<ArchiveFile, Use[]>, file: ArchiveFile, use?: Use): void {
  if (!uses.has(file)) uses.set(file, []);
  if (use) uses.get(file)!.push(use);
}

/** Each different list of bases among the uses, ending in the file's own URL. */
export function basesOf(uses: readonly Use[], own: URL): URL[][] {
  const folders = (use: Use): string => use.bases.map((base) => base.replace(/[^/]*$/, '')).join();
  const different = [...new Map(uses.map((use) => [folders(use), use.bases])).values()];
  return different.length > 0
    ? different.map((bases) => [...bases.map((base) => new URL(base)), own])
    : [[own]];
}
