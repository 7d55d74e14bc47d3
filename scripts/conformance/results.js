import { existsSync } from 'node:fs';
import { mkdir, readFile, rename, writeFile } from 'node:fs/promises';
import { join } from 'node:path';

/** @import { Check } from './compare.js' */

const VERSION = 1;
const SIDES = /** @type {const} */ (['ours', 'stock']);

/** What each side made of each movie. With a folder, a later run goes on from there. */
export class Results {
  /** @type {Record<string, (Pick<Check, 'kind' | 'file' | 'errors'> & { behind: boolean, behindByFont?: boolean })[]>} */
  ours = {};
  /**
   * The errors of each check.
   * @type {Record<string, number[]>}
   */
  stock = {};

  /** @param {string} [folder] */
  constructor(folder) {
    this.folder = folder;
  }

  /** @param {string} [folder] */
  static async open(folder) {
    const results = new Results(folder);
    if (!folder) return results;
    await mkdir(folder, { recursive: true });
    for (const side of SIDES) {
      const file = join(folder, `${side}.json`);
      if (!existsSync(file)) continue;
      const { version, movies } = JSON.parse(await readFile(file, 'utf8'));
      if (version !== VERSION)
        throw new TypeError(`${file} is not in format ${VERSION}. Use another folder.`);
      results[side] = movies;
    }
    return results;
  }

  async save() {
    if (!this.folder) return;
    for (const side of SIDES) {
      const file = join(this.folder, `${side}.json`);
      await writeFile(`${file}.new`, JSON.stringify({ version: VERSION, movies: this[side] }));
      await rename(`${file}.new`, file);
    }
  }

  /**
   * Writes traces and pictures for a person to look at.
   * @param {string} name
   * @param {import('./players.js').Side} side
   * @param {Check[]} checks
   */
  async keepOutputs(name, side, checks) {
    for (const { file, output } of checks) {
      if (!this.folder || !output) continue;
      await mkdir(join(this.folder, name), { recursive: true });
      await writeFile(join(this.folder, name, `${side}-${file.replace('.expected', '')}`), output);
    }
  }
}
