// What a person reads first, on the terminal and in the HTML report alike.
import { causeOf } from '../survey/causes.js';
import { type Entry, isStandalone } from '../survey/entries.js';
import type { Problem } from '../survey/problems.js';
import { plays, type Status } from '../survey/status.js';
import { count } from '../terminal.js';
import type { Report } from './report.js';

const LEADING_ITEMS_A_FILE = 3;
const SEVERITIES: readonly Problem['severity'][] = ['error', 'warning', 'info'];
export const STATUS_LABELS: Record<Status, string> = {
  broken: 'Will not work',
  doubtful: 'May be incomplete',
  works: 'Should work',
};

/** The pages, or the movies without one, that fail for one reason. */
export interface Failure {
  reason: string;
  entries: Entry[];
}

/** One thing that is wrong, however many places name it. */
export interface Item {
  first: Problem;
  places: number;
}

export interface CauseGroup {
  code: string;
  title: string;
  severity: Problem['severity'];
  /** Worst first, then the most often named. */
  items: Item[];
  /** "2 errors, 1 warning" */
  tally: string;
  size: number;
}

export interface Overview {
  /** One or two sentences. */
  headlines: string[];
  failures: { status: Status; total: number; reasons: Failure[] }[];
  flash: CauseGroup[];
  source: CauseGroup[];
  /** About Flash, but only for information. */
  notes: CauseGroup[];
  other: CauseGroup[];
}

function groupBy<T>(list: readonly T[], keyOf: (item: T) => string): T[][] {
  const groups = new Map<string, T[]>();
  for (const item of list) if (!groups.get(keyOf(item))?.push(item)) groups.set(keyOf(item), [item]);
  return [...groups.values()];
}

export function rankOf({ severity }: Pick<Problem, 'severity'>): number {
  return SEVERITIES.indexOf(severity);
}

/** Limits the leading items from each file, so that one gallery's missing slides do not fill the list. */
function spreadOverFiles(items: Item[]): Item[] {
  const leading = new Set(
    groupBy(items, ({ first }) => first.file).flatMap((same) => same.slice(0, LEADING_ITEMS_A_FILE)),
  );
  return items.toSorted((a, b) => Number(leading.has(b)) - Number(leading.has(a)));
}

function causeGroup(problems: Problem[]): CauseGroup {
  const sorted = problems.toSorted((a, b) => rankOf(a) - rankOf(b));
  const { code, severity } = sorted[0]!;
  const items = groupBy(sorted, ({ target, file, line, message }) => target ?? `${file}:${line}:${message}`)
    .map((same) => ({ first: same[0]!, places: same.length }))
    .sort((a, b) => rankOf(a.first) - rankOf(b.first) || b.places - a.places);
  const tally = groupBy(sorted, (it) => it.severity)
    .map((same) => count(same.length, same[0]!.severity === 'info' ? 'note' : same[0]!.severity))
    .join(', ');
  const { title, noteTitle = title } = causeOf(code);
  return {
    code,
    title: severity === 'info' ? noteTitle : title,
    severity,
    items: spreadOverFiles(items),
    tally,
    size: problems.length,
  };
}

/** Problems that need fixing by hand come before those that `migrate` repairs. */
function causeGroups(problems: Problem[]): CauseGroup[] {
  const isRepairable = ({ code }: CauseGroup): number => Number(causeOf(code).isRepairable ?? false);
  return groupBy(problems, ({ code }) => code)
    .map(causeGroup)
    .sort((a, b) => isRepairable(a) - isRepairable(b) || rankOf(a) - rankOf(b) || b.size - a.size);
}

function share(entries: Entry[], noun: string, rest: string): string {
  const playing = entries.filter(plays).length;
  const doubtful = entries.filter(({ status }) => status === 'doubtful').length;
  const which = doubtful < playing ? `${doubtful.toLocaleString('en')} of them` : playing > 1 ? 'They' : 'It';
  const gaps = doubtful > 0 ? ` ${which} may be incomplete.` : '';
  return `${playing.toLocaleString('en')} of ${count(entries.length, noun)} ${rest}${gaps}`;
}

function headlinesOf(withStatus: Entry[], isMigrated: boolean): string[] {
  const pages = withStatus.filter(({ kind }) => kind === 'page');
  const alone = withStatus.filter(({ kind }) => kind !== 'page');
  const outlook = isMigrated ? 'should work.' : 'should work once migrated.';
  const noun = alone.every(({ kind }) => kind === 'banner') ? 'banner' : 'movie';
  return [
    ...(pages.length > 0 ? [share(pages, 'Flash page', outlook)] : []),
    ...(alone.length > 0
      ? [pages.length > 0 ? share(alone, `other ${noun}`, 'should work.') : share(alone, noun, outlook)]
      : []),
  ];
}

export function overviewOf({ entries, problems }: Report, isMigrated: boolean): Overview {
  const withStatus = entries.filter((entry) => entry.status && isStandalone(entry));
  const isPage = ({ entries: [first] }: Failure): number => Number(first!.kind === 'page');
  const failures = (['broken', 'doubtful'] as const).map((status) => {
    const failing = withStatus.filter((entry) => entry.status === status);
    const reasons = groupBy(failing, ({ reason = '' }) => reason)
      .map((same) => ({ reason: same[0]!.reason ?? '', entries: same }))
      .sort((a, b) => isPage(b) - isPage(a) || b.entries.length - a.entries.length);
    return { status, total: failing.length, reasons };
  });
  const about = (topic: Problem['topic']): Problem[] => problems.filter((it) => it.topic === topic);
  return {
    headlines:
      withStatus.length > 0
        ? headlinesOf(withStatus, isMigrated)
        : ['There is no Flash page or movie to play.'],
    failures: failures.filter(({ total }) => total > 0),
    flash: causeGroups(about('flash').filter(({ severity }) => severity !== 'info')),
    source: causeGroups(about('source')),
    notes: causeGroups(about('flash').filter(({ severity }) => severity === 'info')),
    other: causeGroups(about('other')),
  };
}
