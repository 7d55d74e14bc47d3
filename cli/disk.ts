import { existsSync, lstatSync, realpathSync, type Stats, statSync } from 'node:fs';
import { basename, dirname, join, resolve, sep } from 'node:path';
import { messageOf } from '../runtime/diagnostics.js';
import { codeOf, UsageError } from './usage.js';

export function statArgument(path: string): Stats {
  try {
    return statSync(path);
  } catch (error) {
    const isAbsent = codeOf(error) === 'ENOENT' || codeOf(error) === 'ENOTDIR';
    throw new UsageError(isAbsent ? `${path} does not exist.` : `Cannot open ${path}: ${messageOf(error)}`);
  }
}

/** Whether a real path is `folder` or lies in it. */
export function isInside(path: string | Buffer, folder: string | Buffer): boolean {
  const withSlash = (name: string | Buffer): string => {
    const bytes = Buffer.from(name).toString('latin1');
    return bytes.endsWith(sep) ? bytes : bytes + sep;
  };
  return withSlash(path).startsWith(withSlash(folder));
}

/** The real path of a folder to write to, which need not exist yet. */
export function realFolder(path: string): string {
  if (existsSync(path)) {
    if (!statSync(path).isDirectory()) throw new UsageError(`${path} is not a folder.`);
    return realpathSync.native(path);
  }
  const absolute = resolve(path);
  if (dirname(absolute) === absolute) throw new UsageError(`${path} does not exist.`);
  const real = join(realFolder(dirname(absolute)), basename(absolute));
  if (existsSync(real)) return realFolder(real);
  if (lstatSync(real, { throwIfNoEntry: false }))
    throw new UsageError(`${path} is a link that leads nowhere.`);
  return real;
}
