// People upload afterflash/ by hand, and hosts limit a dropped folder's files, so it holds only what the site can use.
import { rmSync } from 'node:fs';
import { join } from 'node:path';
import shipped from '../../runtime/presentor/text/font-faces.json' with { type: 'json' };
import type { Archive, ArchiveFile } from '../archive/archive.js';
import { openFolder } from '../archive/folder.js';
import { readText } from '../archive/text-encoding.js';
import { ASSETS_FOLDER, openWebFiles } from '../web-files.js';

export interface WebFileOptions {
  sourceMaps?: boolean;
  allFonts?: boolean;
}

/** Presentor's stand-in fonts, which come in a file for each alphabet. */
const FONT_FILE = /^afterflash\/fonts\/[a-z]+-([a-z-]+)-\d+-[a-z]+\.woff2$/;

/** A module or core of any release, whose name changes with its content. */
const MODULE =
  /^([a-z\d-]+-([A-Z\d]{8}|[a-f\d]{10})\.js|ruffle\/(ruffle-)?[a-f\d]+\.wasm)(\.gz|\.br|\.map)?$/;
const OTHER_WEB_FILE =
  /^((timer|decoder)-worker\.js\.(gz|br)|afterflash\.js\.map|licences\/[\w.-]+\.(txt|md))$/;

/** Each alphabet but Latin, with a pattern for its letters. */
const ALPHABETS = Object.entries(shipped.subsets).flatMap(([name, ranges]) => {
  const letters = ranges.replace(/U\+|,/g, ' ').replace(/[\dA-F]+/g, '\\u{$&}');
  return name === 'latin' ? [] : { name, pattern: new RegExp(`[${letters.replaceAll(' ', '')}]`, 'u') };
});

async function alphabetsOf(banners: readonly ArchiveFile[]): Promise<Set<string>> {
  const used = new Set(['latin']);
  for (const banner of banners) {
    // A file that cannot be read is reported by the survey.
    const bytes = await banner.read().catch(() => Buffer.alloc(0));
    const text = readText(bytes).text.replace(/&(?:amp;)?#(x[\da-f]+|\d+);/gi, (_, code: string) =>
      String.fromCharCode(Number(`0${code}`)),
    );
    for (const { name, pattern } of ALPHABETS) if (pattern.test(text)) used.add(name);
  }
  return used;
}

/** The web files for a site with these entries. */
export async function chooseWebFiles(
  site: Archive,
  entries: readonly { kind: string; path: string }[],
  { sourceMaps, allFonts }: WebFileOptions,
): Promise<ArchiveFile[]> {
  const banners = entries.flatMap(({ kind, path }) => (kind === 'banner' && site.find(path)) || []);
  const alphabets = await alphabetsOf(banners);
  return openWebFiles()
    .list()
    .filter(({ path }) => sourceMaps || !path.endsWith('.map'))
    .filter(({ path }) => allFonts || alphabets.has(FONT_FILE.exec(path)?.[1] ?? 'latin'));
}

/** Removes the web files of earlier runs that are not `current`. `keepsModules`: an old script may still load them. */
export function removeOutdated(
  root: string,
  current: readonly { path: string }[],
  { keepsModules }: { keepsModules: boolean },
): void {
  const wanted = new Set(current.map(({ path }) => path));
  for (const { path } of openFolder(join(root, ASSETS_FOLDER)).list()) {
    const isOurs = OTHER_WEB_FILE.test(path) || (!keepsModules && MODULE.test(path));
    if (isOurs && !wanted.has(ASSETS_FOLDER + path)) rmSync(join(root, ASSETS_FOLDER, path));
  }
}
