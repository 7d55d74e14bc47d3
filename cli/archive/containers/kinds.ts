import type { ArchiveFile } from '../archive.js';
import { formatOf, unopenedKind } from '../formats.js';
import { innerFormatOf } from './context.js';

/** Documents and libraries that happen to be zips. */
const NOT_CONTAINERS = /\.(fla|swc|jar|docx|xlsx|pptx|ppsx|key|od[tspg]|epub|xpi|apk|kmz|xap|[mz]xp)$/i;

export type ContainerKind = 'zip' | 'tar' | 'warc' | 'gzip';

/** A damaged container is known only by its name. */
const NAMES: [ContainerKind, RegExp][] = [
  ['zip', /\.(zip|wacz)$/i],
  ['tar', /\.(tar|tgz|tar\.gz)$/i],
  ['warc', /\.warc(\.gz)?$/i],
];

/** Undefined for a file that is no container which we open. */
export async function containerKindOf(file: ArchiveFile): Promise<ContainerKind | undefined> {
  const [outer, inner] = [await formatOf(file), await innerFormatOf(file)];
  if (inner === 'tar' || inner === 'warc') return inner;
  if (outer === 'gzip' && (inner === 'movie' || inner === 'zip' || inner === 'gzip')) return 'gzip';
  if (outer === 'zip') return NOT_CONTAINERS.test(file.path) ? undefined : 'zip';
  if (outer === 'movie' || unopenedKind(file.path, inner)) return undefined;
  return NAMES.find(([, name]) => name.test(file.path))?.[0];
}
