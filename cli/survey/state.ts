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

/** One movie of a page, or a movie that has no page. */
export interface Showing {
  entry: Entry;
  /** Undefined for the names that a page hands to movies that are not there. */
  movie?: ArchiveFile;
  bases: string[];
  /** The files and folders that the page names to the movie. */
  handed: Followed[];
  /** Scripts embed several movies, so the names that they hand over may be for another. */
  isShared?: boolean;
  /** The page holds data, or computes the name of its XML. */
  mayHandMore?: boolean;
  /** Only a string names it, while the page embeds others for certain. */
  isGuess?: boolean;
  /** What following its names has shown. */
  outlook?: Outlook;
}

/** What a movie's code names. */
export interface MovieNames {
  names: string[];
  folders: string[];
  /** Its `javascript:` addresses. */
  scripts: string[];
  /** Its code is a large program. */
  isLarge: boolean;
  /** It has nothing to show but what it loads. */
  isEmptyPlayer: boolean;
}

export interface Loaded {
  path: string;
  /** The page, script, movie or XML that names it. */
  holder: string;
}

/** What a movie leads to in one place. */
export interface Loads {
  outlook: Outlook;
  /** The movie, its XML, what that lists and so on, in the order in which they were found. */
  files: Loaded[];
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
  movieNames: Map<string, MovieNames>;
  /** By movie: what is wrong with the file itself. */
  damage: Map<string, Outlook>;
  presentors: Set<string>;
  /** Movies that another movie, a banner or a movie's XML names. */
  loadedMovies: Set<string>;
  /** The results of `followLoads`, reused for pages with the same movies, bases and variables. */
  followed: Map<string, Loads>;
  /** By page or lone movie: the `files` of its movies' `Loads`. Two movies may name the same file. */
  loads: Map<string, Loaded[]>;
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
