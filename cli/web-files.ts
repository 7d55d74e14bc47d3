import { fileURLToPath } from 'node:url';
import type { Archive } from './archive/archive.js';
import { openFolder } from './archive/folder.js';

export const SCRIPT_PATH = 'afterflash.js';
export const ASSETS_FOLDER = 'afterflash/';

export const CATALOGUE_CSV = 'afterflash-catalogue.csv';
export const REPORT_JSON = 'afterflash-report.json';
export const REPORT_HTML = 'afterflash-report.html';

/** Whether `migrate` keeps this path for its own files. */
export function isOurPath(path: string): boolean {
  return /^afterflash(\/|\.js(\.br|\.gz)?$|-report\.(json|html)$|-catalogue\.csv$)/.test(path);
}

/** dist/web, which stands beside the folder of the bundled command. */
export function openWebFiles(): Archive {
  return openFolder(fileURLToPath(new URL('../web', import.meta.url)));
}

/** Whether these are the bytes of our classic script, of any release. */
export function isOurScript(bytes: Buffer): boolean {
  return bytes.subarray(0, 40).includes('/*! Afterflash');
}
