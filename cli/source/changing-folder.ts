import type { ArchiveFile } from '../archive/archive.js';
import { containerKindOf } from '../archive/containers/kinds.js';
import { Spool } from '../archive/containers/spool.js';
import { Unpacker } from '../archive/containers/unpack.js';
import { Findings } from '../archive/findings.js';
import { findHeldBack, type Known, type PrivacyOptions } from '../archive/privacy/held-back.js';
import type { Verdict } from '../archive/privacy/verdict.js';
import { judgeFile } from '../archive/private-files.js';
import type { Source } from './source.js';

/** What was decided of a folder at one time. */
interface Decision {
  source: Source;
  heldBack: ReadonlySet<string>;
  containers: ReadonlyMap<string, Verdict>;
}

function isUnchanged(file: ArchiveFile, { archive }: Source): boolean {
  const earlier = archive.find(file.path);
  return (
    earlier?.path === file.path &&
    earlier.size === file.size &&
    earlier.linkedPath === file.linkedPath &&
    earlier.modified.getTime() === file.modified.getTime()
  );
}

/** Decides again as `migrate` would. Only containers that are new or changed are opened. */
async function decideAgain(
  source: Source,
  earlier: Decision,
  known: Known,
  options: PrivacyOptions,
): Promise<Decision> {
  const files = source.archive.list();
  const changed = files.filter((file) => !isUnchanged(file, earlier.source));
  if (changed.length === 0 && files.length === earlier.source.archive.list().length) return earlier;
  const [spool, findings] = [new Spool(), new Findings()];
  const unpacker = new Unpacker({ spool, findings });
  await unpacker.expand(changed).finally(() => spool.close());
  const containers = new Map(earlier.containers);
  for (const { path } of changed) containers.delete(path);
  for (const [path, verdict] of unpacker.verdicts) containers.set(path, verdict);
  const heldBack = await findHeldBack(files, { ...known, containers }, { ...options, findings });
  return { source, heldBack, containers };
}

/** Tells which files of a folder are held back while it is served, and may be edited. */
export function watchHeldBack(
  opened: Source,
  readAgain: () => Promise<Source>,
  known: Known,
  options: PrivacyOptions,
): Source['isHeldBack'] {
  let decision: Decision = {
    source: opened,
    heldBack: opened.privatePaths,
    containers: known.containers ?? new Map(),
  };
  return async (file) => {
    if (options.keepPrivate) return false;
    const { source, heldBack } = decision;
    // An edit of a page or picture should not cost a reading of the whole folder.
    const wasPublic = source.archive.find(file.path)?.path === file.path && !heldBack.has(file.path);
    if (wasPublic && isUnchanged(file, source)) return false;
    if (wasPublic && !(await judgeFile(file)) && !(await containerKindOf(file))) return false;
    decision = await decideAgain(await readAgain(), decision, known, options);
    return decision.heldBack.has(file.path);
  };
}
