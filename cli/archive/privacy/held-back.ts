import { foldersAbove, foldPath } from '../../../runtime/archive/paths.js';
import { UsageError } from '../../usage.js';
import { isOurPath } from '../../web-files.js';
import type { ArchiveFile } from '../archive.js';
import type { Findings } from '../findings.js';
import { judgeFile } from '../private-files.js';
import { privacyByName } from './by-name.js';
import { findEvidence } from './evidence.js';
import { findProtectedFolders } from './protected-folders.js';
import { reportTemplate } from './templates.js';
import { Evidence, isPrivate, PROTECTED, strictest, type Verdict } from './verdict.js';

export interface PrivacyOptions {
  keepPrivate?: boolean;
  /** Paths, folders and patterns with `*`. */
  publish?: readonly string[];
}

/** What was learnt while the source was opened. */
export interface Known {
  /** What their contents need, by the paths of containers. */
  containers?: ReadonlyMap<string, Verdict>;
  /** The paths of files that the site is known to use, as when a crawler got them. */
  used?: ReadonlySet<string>;
  isMigrated?: boolean;
}

/** Whether one `--publish` releases a file. A private file needs its whole path, so that no pattern lets one slip. */
function releases(written: string): (path: string, verdict?: Verdict) => boolean {
  const wanted = foldPath(written).replace(/^\.?\/|\/$/g, '');
  const source = wanted.replace(
    /[^\w/*]/g,
    (sign) => `\\u${sign.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );
  const pattern = new RegExp(`^${source.replace(/\*+/g, '.*')}(/|$)`, 's');
  return (path, verdict) =>
    foldPath(path) === wanted ||
    ((!isPrivate(verdict) || verdict === PROTECTED) && pattern.test(foldPath(path)));
}

/** Throws at a `--publish` that fits no file. */
export function requirePublishable(files: readonly ArchiveFile[], { publish = [] }: PrivacyOptions): void {
  for (const written of publish) {
    const fits = releases(written);
    if (!files.some(({ path }) => fits(path)))
      throw new UsageError(`--publish ${written} fits no file. Give a path as the report lists it.`);
  }
}

async function judgeAll(files: readonly ArchiveFile[], known: Known): Promise<Map<ArchiveFile, Verdict>> {
  const verdicts = new Map<ArchiveFile, Verdict>();
  const closed = await findProtectedFolders(files);
  for (const file of files) {
    const { path } = file;
    const isClosed = closed.size > 0 && foldersAbove(file.linkedPath ?? path).some((it) => closed.has(it));
    const own = strictest(known.containers?.get(path), await judgeFile(file));
    const verdict = isClosed && !isPrivate(own) ? PROTECTED : own;
    if (verdict) verdicts.set(file, verdict);
  }
  return verdicts;
}

/** The paths that must not be published. It lists each, and the templates among them that embed Flash. */
export async function findHeldBack(
  given: readonly ArchiveFile[],
  known: Known,
  { findings, keepPrivate, publish = [] }: PrivacyOptions & { findings: Findings },
): Promise<Set<string>> {
  // Our own report names every file that was held back.
  const hasOurs = known.isMigrated || given.some(({ path }) => path === 'afterflash.js');
  const files = given.filter(({ path }) => !(hasOurs && isOurPath(path)) || privacyByName(path));
  const verdicts = await judgeAll(files, known);
  const found = await findEvidence(files, verdicts);
  const released = publish.map(releases);
  const paths = new Set<string>();
  for (const [file, verdict] of verdicts) {
    const { path } = file;
    const { needs, reason } = verdict;
    await reportTemplate(file, verdict, findings);
    const isUsed = file.servedType !== undefined || known.used?.has(path);
    const least = isUsed ? Evidence.Linked : known.isMigrated ? Evidence.Hinted : Evidence.None;
    if (Math.max(least, found.get(file) ?? Evidence.None) >= needs) {
      if (isPrivate(verdict))
        findings.add('warning', 'published-password', path, `The site loads it, but it is ${reason}.`);
      continue;
    }
    const flag = keepPrivate ? '--keep-private' : released.some((it) => it(path, verdict)) && '--publish';
    if (!flag) paths.add(path);
    if (isPrivate(verdict)) {
      const outcome = flag ? `Kept by ${flag}, so anyone can read it` : 'Left out';
      findings.add('warning', 'private-file', path, `${outcome}: it is ${reason}.`);
    } else if (!flag)
      findings.add('info', 'held-back', path, `Left out: it is ${reason}, and nothing links to it.`);
  }
  return paths;
}
