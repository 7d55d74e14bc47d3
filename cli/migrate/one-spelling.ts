// A Windows or macOS disk puts Flash/a.swf and flash/b.swf in one folder, and the host that gets them may be Linux.
import type { Diagnostic } from '../../bridge/events.js';
import type { Alias } from '../../runtime/archive/index-format.js';
import { foldPath } from '../../runtime/archive/paths.js';
import { archiveOf, nameOf } from '../archive/archive.js';
import { MovedFile } from '../archive/moved-file.js';
import { siteOf } from '../pages/site.js';
import type { Source } from '../source.js';
import { ASSETS_FOLDER } from '../web-files.js';

/**
 * New paths for the files that a disk which ignores case would not store as they are spelled. A folder takes its
 * first spelling, in `existing` if it is there. Of two files with one name, the second gets a number.
 */
export function respell(paths: readonly string[], existing: readonly string[]): Map<string, string> {
  const spellings = new Map<string, string>();
  const spell = (path: string): string =>
    path.split(/(?<=\/)/).reduce((above, name) => {
      const key = foldPath(above + name);
      if (!spellings.has(key)) spellings.set(key, above + name);
      return spellings.get(key)!;
    }, '');
  for (const path of [ASSETS_FOLDER, ...existing]) spell(path.slice(0, path.length - nameOf(path).length));

  const all = new Set(paths.map(foldPath));
  const placed = new Set<string>();
  const moves = new Map<string, string>();
  for (const path of paths) {
    let name = path;
    for (let number = 2; placed.has(foldPath(name)) || (name !== path && all.has(foldPath(name))); number++)
      name = path.replace(/(\.[^./]*)?$/, `~${number}$1`);
    placed.add(foldPath(name));
    const spelled = spell(name);
    if (spelled !== path) moves.set(path, spelled);
  }
  return moves;
}

/** Hosts look for exactly `index.html`, and no disk that ignores case could hold it beside `Index.html`. */
function lowerIndexPages(paths: readonly string[], moves: Map<string, string>): void {
  const taken = new Set(paths.map((path) => moves.get(path) ?? path));
  for (const path of paths) {
    const current = moves.get(path) ?? path;
    const lower = current.replace(/(?<=^|\/)index\.html$/i, 'index.html');
    if (taken.has(lower)) continue;
    moves.set(path, lower);
    taken.add(lower);
  }
}

/** The source with its files under the names that they will have on such a disk. The old names lead to them. */
export function withOneSpelling(source: Source, existing: readonly { path: string }[]): Source {
  const { archive, privatePaths } = source;
  const paths = archive.list().flatMap(({ path }) => (privatePaths.has(path) ? [] : path));
  const moves = respell(
    paths,
    existing.map(({ path }) => path),
  );
  lowerIndexPages(paths, moves);
  if (moves.size === 0) return source;
  const moved = (path: string): string => moves.get(path) ?? path;
  const listing = archiveOf(
    archive.list().map((file) => (moves.has(file.path) ? new MovedFile(moved(file.path), file) : file)),
    archive.skipped,
    () => archive.close(),
  );
  const numbered = [...moves].filter(([from, to]) => foldPath(from) !== foldPath(to));
  const site = siteOf(
    { ...listing, find: (path) => listing.find(moved(path)) },
    {
      ...source,
      videos: new Map([...source.videos].map(([flv, mp4]) => [moved(flv), moved(mp4)])),
      aliases: [
        ...(source.aliases ?? []).map(([path, query, file]): Alias => [path, query, moved(file)]),
        ...numbered.map(([from, to]): Alias => [from, '', to]),
      ],
    },
  );
  const notes = numbered.map(([file, to]): Diagnostic => ({
    severity: 'warning',
    code: 'name-clash',
    file,
    message: `This disk cannot hold two names that differ only in letter case, so it is written as ${to}.`,
  }));
  return { ...source, ...site, findings: () => [...source.findings(), ...notes] };
}
