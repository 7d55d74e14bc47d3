import { join } from 'node:path';
import { SOURCE_CAUSES } from '../archive/causes.js';
import { causeOf } from '../survey/causes.js';
import type { Problem } from '../survey/problems.js';
import { count, listSome } from '../terminal.js';
import { type CauseGroup, type Item, type Overview, overviewOf, STATUS_LABELS } from './overview.js';
import type { Report } from './report.js';

export interface PrintOptions {
  /** What to put before each path, so that a terminal can open it. */
  root: string;
  isMigrated?: boolean;
}

/** About two screens. */
const MAX_LINES = 56;
/** How many examples each list may have: the first of these that fits. */
const EXAMPLE_COUNTS = [8, 5, 3, 2, 1];
const NAMED_PAGES = 4;

function problemLine({ severity, code, file, line, message }: Problem, root: string): string {
  return `${root ? join(root, file) : file}${line ? `:${line}` : ''}: ${severity}: ${message} [${code}]`;
}

function itemLine({ first, places }: Item, root: string): string {
  return problemLine(first, root) + (places > 1 ? ` (and in ${count(places - 1, 'more place')})` : '');
}

function firstOf<T>(list: readonly T[], limit: number, lineOf: (item: T) => string): string[] {
  const shown = list.length === limit + 1 ? list : list.slice(0, limit);
  const rest = list.length - shown.length;
  return [...shown.map(lineOf), ...(rest > 0 ? [`… and ${rest.toLocaleString('en')} more`] : [])];
}

function section(heading: string, lines: string[]): string[] {
  return lines.length > 0 ? [heading, ...lines.map((line) => `  ${line}`), ''] : [];
}

function outlookLines({ headlines, failures }: Overview, examples: number): string[] {
  return [
    ...headlines,
    '',
    ...failures.flatMap(({ status, total, reasons }) =>
      section(
        `${STATUS_LABELS[status]} (${total.toLocaleString('en')})`,
        firstOf(
          reasons,
          Math.max(examples, 3),
          ({ reason, entries }) =>
            `${listSome(
              entries.map(({ path }) => path),
              NAMED_PAGES,
            )}: ${reason}`,
        ),
      ),
    ),
  ];
}

function linesWith(overview: Overview, root: string, examples: number): string[] {
  const open = ({ title, tally, items, code, severity }: CauseGroup): string[] => {
    const limit = causeOf(code).isRepairable || code in SOURCE_CAUSES ? Math.min(examples, 3) : examples;
    const cures = new Set(items.slice(0, limit).map(({ first }) => `Fix: ${first.cure}`));
    return section(`${title}: ${tally}`, [
      ...firstOf(items, limit, (item) => itemLine(item, root)),
      ...(severity === 'info' ? [] : cures),
    ]);
  };
  const folded = ({ title, tally, code, severity }: CauseGroup): string => {
    const repair = severity !== 'info' && causeOf(code).isRepairable ? ', which migrate repairs' : '';
    return `${title}: ${tally}${repair} [${code}]`;
  };
  // Errors decide the exit code, so the first of them are listed even in a folded group.
  const withExample = (group: CauseGroup): string[] => [
    folded(group),
    ...group.items
      .filter(({ first }) => first.severity === 'error')
      .slice(0, Math.min(examples - 1, 2))
      .map((item) => `  ${itemLine(item, root)}`),
  ];
  return [
    ...outlookLines(overview, examples),
    ...[...overview.flash, ...overview.source].flatMap(open),
    ...section('Notes on Flash', overview.notes.map(folded)),
    ...section('Not about Flash', overview.other.flatMap(withExample)),
  ];
}

/** How many Flash pages work and which do not, then the problems by cause. It ends in an empty line. */
export function overviewLines(report: Report, { root, isMigrated = false }: PrintOptions): string[] {
  const overview = overviewOf(report, isMigrated);
  const versions = EXAMPLE_COUNTS.map((examples) => linesWith(overview, root, examples));
  return versions.find((lines) => lines.length <= MAX_LINES) ?? versions.at(-1)!;
}

/** Every page that does not work, and every problem by file and line. */
export function* everyProblemLines(
  report: Report,
  { root, isMigrated = false }: PrintOptions,
): Generator<string> {
  const { headlines, failures } = overviewOf(report, isMigrated);
  yield* [...headlines, ''];
  for (const { status, reasons } of failures) {
    const lines = reasons.flatMap(({ reason, entries }) => entries.map(({ path }) => `${path}: ${reason}`));
    yield* section(STATUS_LABELS[status], lines);
  }
  for (const problem of report.problems) yield* [problemLine(problem, root), `    Fix: ${problem.cure}`];
}
