import { zipSync } from 'fflate';

export type ZipFile = [path: string, bytes: Uint8Array];

/** The same input then gives the same zip. */
const ZIP_DATE = new Date(2010, 0, 1);

/** What ad networks take. */
export const MAX_AD_FILES = 40;
export const AD_FILE = /\.(html|css|js|gif|png|jpe?g|svg)$/i;

export function zipOf(files: readonly ZipFile[]): Uint8Array {
  const sorted = files.toSorted(([a], [b]) => (a < b ? -1 : 1));
  return zipSync(Object.fromEntries(sorted), { level: 9, mtime: ZIP_DATE });
}
