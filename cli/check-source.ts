import { existsSync, realpathSync } from 'node:fs';
import { dirname, join, relative, resolve, sep } from 'node:path';
import { openFolder } from './archive/folder.js';
import { levelsAboveRoot, type Resolve } from './archive/resolve.js';
import { INDEX_PATH } from './archive/stored-index.js';
import { statArgument } from './disk.js';
import { hasMovieName, mayBePage } from './pages/kinds.js';
import { contentOf, openSource, sourceOf, type SourceOptions } from './source.js';
import { type Survey, survey } from './survey/survey.js';
import { noProgress, showProgress } from './terminal.js';
import { UsageError } from './usage.js';

export interface CheckOptions extends SourceOptions {
  json?: boolean;
}

interface Checked extends Survey {
  /** The folder from which the survey's paths start. Empty for a zip. */
  root: string;
}

async function checkArchive(location: string, options: CheckOptions, root: string): Promise<Checked> {
  const source = await openSource(location, options);
  try {
    const progress = process.stderr.isTTY || !options.json ? showProgress : noProgress;
    const found = await survey(source, await contentOf(source), { progress, isRepaired: source.isMigrated });
    for (const skipped of source.archive.skipped) found.problems.addDiagnostic(skipped);
    return { ...found, root };
  } finally {
    source.archive.close();
  }
}

function migratedRoot(folder: string): string | undefined {
  if (existsSync(join(folder, INDEX_PATH))) return folder;
  return dirname(folder) === folder ? undefined : migratedRoot(dirname(folder));
}

/** A lone file has no known root, so the root is moved up as far as its references climb. */
async function checkFile(path: string, root: string, options: CheckOptions): Promise<Checked> {
  const source = await sourceOf(openFolder(root, options), root, options);
  const file = source.archive.find(relative(root, path).replaceAll(sep, '/'));
  if (!file) throw new UsageError(`${path} is not an ordinary file of a site.`);
  let climb = 0;
  const watch: Resolve = (written, base) => {
    climb = Math.max(climb, levelsAboveRoot(written, base));
    return source.resolve(written, base);
  };
  const surveyOptions = { progress: noProgress, isRepaired: source.isMigrated, isNamed: true };
  const found = await survey({ ...source, resolve: watch }, [file], surveyOptions);
  const higher = resolve(root, '../'.repeat(climb));
  if (higher !== root && !source.isMigrated) return checkFile(path, higher, options);
  return { ...found, root: relative('.', root) };
}

export function checkAny(location: string, options: CheckOptions): Promise<Checked> {
  if (statArgument(location).isDirectory()) return checkArchive(location, options, location);
  if (/\.zip$/i.test(location)) return checkArchive(location, options, '');
  if (!mayBePage(location) && !hasMovieName(location) && !/\.xml$/i.test(location))
    throw new UsageError(`Cannot check ${location}. Give a folder, a zip, a page, a .swf or an .xml file.`);
  const path = realpathSync.native(location);
  return checkFile(path, migratedRoot(dirname(path)) ?? dirname(path), options);
}
