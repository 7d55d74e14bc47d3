import { type Entry, isExpressInstall } from '../survey/entries.js';
import type { Problem } from '../survey/problems.js';
import { plays } from '../survey/status.js';

// The report is a stored format. A later version may add to it; anything else needs a new version number.
const FORMAT = 'afterflash-report';
const VERSION = 1;

export interface Report {
  format: typeof FORMAT;
  version: number;
  generator: string;
  /** The source's own name, without the path that led to it. */
  source: string;
  summary: Record<
    | 'pages'
    | 'movies'
    | 'banners'
    | 'generatedPages'
    | 'errors'
    | 'warnings'
    | 'verified'
    | 'drew'
    | 'flashPages'
    | 'workingFlashPages'
    | 'playingFlashPages',
    number
  >;
  entries: Entry[];
  problems: Problem[];
}

export function createReport(source: string, entries: Entry[], problems: Problem[]): Report {
  const countEntries = (test: (entry: Entry) => unknown): number => entries.filter(test).length;
  const countProblems = (severity: string): number =>
    problems.filter((it) => it.severity === severity).length;
  return {
    format: FORMAT,
    version: VERSION,
    generator: `afterflash ${AFTERFLASH_VERSION}`,
    source,
    summary: {
      pages: countEntries(({ kind }) => kind === 'page'),
      movies: countEntries((entry) => entry.kind === 'movie' && !isExpressInstall(entry)),
      banners: countEntries(({ kind }) => kind === 'banner'),
      generatedPages: countEntries(({ pageIsGenerated }) => pageIsGenerated),
      errors: countProblems('error'),
      warnings: countProblems('warning'),
      verified: countEntries(({ verification }) => verification),
      drew: countEntries(({ verification }) => verification?.drew),
      flashPages: countEntries(({ kind, status }) => kind === 'page' && status),
      workingFlashPages: countEntries(({ kind, status }) => kind === 'page' && status === 'works'),
      playingFlashPages: countEntries((entry) => entry.kind === 'page' && plays(entry)),
    },
    entries,
    problems,
  };
}

/** The report's JSON in pieces, with a line for each entry and problem. */
export function* reportJson({ entries, problems, ...head }: Report): Generator<string> {
  yield JSON.stringify(head, undefined, 2).slice(0, -2);
  for (const [name, items] of Object.entries({ entries, problems })) {
    yield `,\n  "${name}": [`;
    for (const [index, item] of items.entries()) yield `${index > 0 ? ',' : ''}\n    ${JSON.stringify(item)}`;
    yield items.length > 0 ? '\n  ]' : ']';
  }
  yield '\n}\n';
}
