import { resolve } from 'node:path';
import type { Diagnostic } from '../../bridge/events.js';
import { type ArchiveFile, folderOf } from '../archive/archive.js';
import { relativeUrl, urlOf } from '../archive/resolve.js';
import { bannerFiles, engineBeside, fileAt } from '../pages/banner-files.js';
import { planPage } from '../pages/plan-page.js';
import { openSource, type SourceOptions } from '../source.js';
import { survey } from '../survey/survey.js';
import { noProgress } from '../terminal.js';
import { UsageError } from '../usage.js';

/** A banner's files and problems at one moment. */
export interface Snapshot {
  /** Of the XML and its Presentor movie, from the root of the files. */
  path: string;
  engine?: string;
  isPlayable: boolean;
  problems: Diagnostic[];
  /** The paths on disk at which a change matters, also those of missing files. */
  watched: string[];
  /** The file that answers for a path. It is only ever one that the banner loads. */
  find(path: string): ArchiveFile | undefined;
}

/** `location` is a banner's XML, or a page that shows one. */
export async function takeSnapshot(location: string, options: SourceOptions): Promise<Snapshot> {
  const source = await openSource(location, options);
  const { named, root, archive } = source;
  try {
    const found =
      named && (await survey(source, [named], { progress: noProgress, isRepaired: true, isNamed: true }));
    const banner = found?.entries.find(({ kind }) => kind === 'banner');
    if (!named || !found || !banner)
      throw new UsageError(`${location} is neither a Presentor banner’s XML nor a page that shows one.`);
    const { path, page } = banner;
    const document = archive.find(path) ?? named;
    const engine = banner.engine ?? (await engineBeside(source, path))?.file.path;
    // A page's movie looks beside the page first.
    const pageBases = page && banner.engine ? (await planPage(source, page, await named.read())).bases : [];
    const bases = [...pageBases, urlOf(path)];
    const loaded = [...archive.list(), ...(await bannerFiles(source, document, bases))];
    const paths = new Set([...loaded.map((file) => file.path), ...(engine ? [engine] : [])]);
    for (const held of source.privatePaths) paths.delete(held);
    const problems = found.problems.list().filter(({ file }) => file !== page || page === undefined);
    const missing = problems.flatMap(
      ({ code, target }) => (/missing-file|broken-link/.test(code) && target) || [],
    );
    return {
      path,
      engine,
      isPlayable: banner.playback !== 'none',
      problems,
      watched: [...paths, ...missing].map((it) => resolve(root, it)),
      find(wanted) {
        const written = `./${relativeUrl(`${folderOf(path)}.`, wanted)}`;
        const isOwn = wanted === path || wanted === engine;
        const file = fileAt(source, written, isOwn ? [urlOf(path)] : bases);
        return file && paths.has(file.path) ? file : undefined;
      },
    };
  } finally {
    // Files on disk can still be read.
    archive.close();
  }
}
