/** How surely the site itself uses a file. A file is published if it has the evidence that it needs. */
export const Evidence = {
  None: 0,
  /** Its name, its folder or its ending occurs in a page, script, movie or playlist. */
  Hinted: 1,
  /** A page links to it, or a movie has both its folder and its ending. */
  Linked: 2,
  /** A page, script, movie or playlist loads it by its path. */
  Loaded: 3,
  /** Nothing in the site is enough. */
  Owner: 4,
} as const;

export type Evidence = (typeof Evidence)[keyof typeof Evidence];

/** Why a file is not published as a matter of course. */
export interface Verdict {
  needs: Evidence;
  /** Follows "it is". */
  reason: string;
}

const secret = (reason: string): Verdict => ({ needs: Evidence.Owner, reason });

export const SOURCE = secret('server source');
export const SETTINGS = secret('a server’s settings');
export const CREDENTIALS = secret('a file of credentials');
export const DUMP = secret('a database or its dump');
export const LOG = secret('a log');
export const MAIL = secret('mail');
export const HISTORY = secret('version control data');
export const REPLACED = secret('a copy that `migrate` kept of a file that it replaced');
export const PROTECTED = secret('in a folder that .htaccess kept from visitors');
export const CRAWL = secret('a crawl, which may hold cookies and passwords');
export const UNOPENED: Verdict = {
  needs: Evidence.Linked,
  reason: 'a container that could not be read whole',
};

/** Private files get a warning. The others are only held back because nothing uses them. */
export function isPrivate(verdict: Verdict | undefined): boolean {
  return verdict !== undefined && verdict.needs >= Evidence.Loaded;
}

/** The first of those that need the most. */
export function strictest(...verdicts: (Verdict | undefined)[]): Verdict | undefined {
  return verdicts.reduce((most, it) => ((it?.needs ?? 0) > (most?.needs ?? 0) ? it : most), undefined);
}
