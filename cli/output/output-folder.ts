import { existsSync, readdirSync, readFileSync, realpathSync } from 'node:fs';
import { join } from 'node:path';
import { foldPath } from '../../runtime/archive/paths.js';
import { messageOf } from '../../runtime/diagnostics.js';
import { isInside, realFolder } from '../disk.js';
import { UsageError } from '../usage.js';
import { isOurPath } from '../web-files.js';
import { STAGING_FOLDER, type Writer } from './writer.js';

const MANIFEST_PATH = 'afterflash/written.json';
const FORMAT = 'afterflash-output';
const VERSION = 1;

/** File managers leave these in any folder that is looked at. */
const LITTER = /^(\.DS_Store|Thumbs\.db|desktop\.ini)$/i;

/** A stored format: it tells a later run, of any release, which files are ours to replace. */
export interface Manifest {
  finished: boolean;
  /** Every path that a run has set out to write, apart from those that are always ours. */
  files: string[];
}

function readManifest(root: string): Manifest | undefined {
  const path = join(root, MANIFEST_PATH);
  if (!existsSync(path)) return undefined;
  try {
    const stored = JSON.parse(readFileSync(path, 'utf8')) as Manifest & { format: string; version: number };
    if (stored.format !== FORMAT || !Array.isArray(stored.files)) throw new Error('It is not ours.');
    if (stored.version > VERSION) throw new Error('A newer Afterflash wrote it.');
    return stored;
  } catch (error) {
    throw new UsageError(`Cannot use ${path}. ${messageOf(error)} Choose a new or empty folder.`);
  }
}

/** We never make a link, so one is foreign even under a name of ours. */
function findForeign(root: string, folder: string, isOurs: (path: string) => boolean): string | undefined {
  for (const entry of readdirSync(join(root, folder), { withFileTypes: true })) {
    const path = folder + entry.name;
    if (entry.isDirectory()) {
      const found = path === STAGING_FOLDER ? undefined : findForeign(root, `${path}/`, isOurs);
      if (found) return found;
    } else if (!entry.isFile() || !(isOurs(path) || LITTER.test(entry.name))) return path;
  }
  return undefined;
}

/** The real path of `out`, unless writing there would touch one of the sources. */
export function requireApart(out: string, sources: readonly string[]): string {
  const root = realFolder(out);
  for (const source of sources) {
    const real = realpathSync.native(source);
    if (isInside(root, real))
      throw new UsageError(
        `${out} is or lies inside ${source}, which is never written to. Choose a folder outside it.`,
      );
    if (isInside(real, root)) throw new UsageError(`${out} holds ${source}. Choose a new or empty folder.`);
  }
  return root;
}

/** What earlier runs wrote to `root`. Refuses a folder that holds anything else. */
export function claim(root: string): Manifest | undefined {
  if (!existsSync(root)) return undefined;
  const manifest = readManifest(root);
  const written = new Set(manifest?.files.map(foldPath));
  const foreign = findForeign(
    root,
    '',
    (path) => manifest !== undefined && (isOurPath(path) || written.has(foldPath(path))),
  );
  if (foreign)
    throw new UsageError(
      `${root} holds files that migrate did not write, such as ${foreign}. Choose a new or empty folder.`,
    );
  return manifest;
}

export function writeManifest(writer: Writer, manifest: Manifest): Promise<void> {
  return writer.write(MANIFEST_PATH, JSON.stringify({ format: FORMAT, version: VERSION, ...manifest }));
}
