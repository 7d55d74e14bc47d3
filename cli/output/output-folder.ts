import { existsSync, readdirSync, realpathSync } from 'node:fs';
import { join } from 'node:path';
import { foldersOf } from '../archive/archive.js';
import { isInside, realFolder } from '../disk.js';
import { UsageError } from '../usage.js';
import { ASSETS_FOLDER } from '../web-files.js';
import { statIfThere } from './writer.js';

/** What version control, hosts and file managers put in a folder that is otherwise new. */
const HOUSEKEEPING =
  /^(\..*|CNAME|_headers|_redirects|(README|LICEN[CS]E)(\.\w+)?|robots\.txt|netlify\.toml|(vercel|firebase|staticwebapp\.config)\.json|wrangler\.\w+|web\.config|Thumbs\.db|desktop\.ini|lost\+found)$/i;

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

/** Refuses a folder that holds somebody's work, since its name was most likely typed by mistake. */
export function requireUnused(root: string): void {
  if (!existsSync(root)) return;
  const holdsFiles = (path: string): boolean =>
    !statIfThere(path)?.isDirectory() ||
    readdirSync(path).some((name) => !HOUSEKEEPING.test(name) && holdsFiles(join(path, name)));
  const foreign = readdirSync(root).find((name) => !HOUSEKEEPING.test(name) && holdsFiles(join(root, name)));
  if (foreign)
    throw new UsageError(
      `${root} holds files that migrate did not write, such as ${foreign}. Choose a new or empty folder.`,
    );
}

/** Refuses links through which these files, or ours, would be written somewhere else. */
export function requireNoLinks(root: string, files: Iterable<{ path: string }>): void {
  const assets = join(root, ASSETS_FOLDER);
  const ours = statIfThere(assets)?.isDirectory() ? readdirSync(assets) : [];
  const link = [...foldersOf(files), ASSETS_FOLDER, ...ours.map((name) => ASSETS_FOLDER + name)]
    .map((path) => path.replace(/\/$/, ''))
    .find((path) => statIfThere(join(root, path))?.isSymbolicLink());
  if (link) throw new UsageError(`${join(root, link)} is a link. Remove it, or choose another folder.`);
}
