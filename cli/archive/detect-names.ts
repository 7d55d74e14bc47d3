import { foldPath } from '../../runtime/archive/paths.js';
import { readText } from './text-encoding.js';
import { mayBePage } from './file-kinds.js';
import { decode } from '../text.js';
import { type ArchiveFile, groupBy } from './archive.js';
import { type Findings, listOf } from './findings.js';
import { MovedFile } from './moved-file.js';
import { decodeName } from './name-encoding.js';
import { isTextName, namesIn, readTextBytes, textOf } from './names-in.js';

/** The encodings that systems gave file names, each with the one that pages had on the same system. */
const PAGE_ENCODINGS: Record<string, string> = {
  cp437: 'windows-1252',
  cp850: 'windows-1252',
  'windows-1252': 'windows-1252',
  cp852: 'windows-1250',
  'windows-1250': 'windows-1250',
  cp866: 'windows-1251',
  'windows-1251': 'windows-1251',
  gbk: 'gbk',
  shift_jis: 'shift_jis',
  big5: 'big5',
  'euc-kr': 'euc-kr',
};
const NOT_ASCII = /[^\0-\x7f]/;

export interface NameEncoding {
  encoding: string;
  /** The pages that declare no encoding, and name the files only when they are read in this one. */
  pages: Map<ArchiveFile, string>;
}

function partsOf(paths: Iterable<string>): Set<string> {
  return new Set(
    [...paths].flatMap((path) => foldPath(path).split('/')).filter((part) => NOT_ASCII.test(part)),
  );
}

interface Candidate extends NameEncoding {
  parts: Set<string>;
  used: Set<string>;
}

async function countUses(file: ArchiveFile, candidates: readonly Candidate[]): Promise<void> {
  // A file that cannot be read is reported when it is copied.
  const bytes = isTextName(file.path) ? await readTextBytes(file).catch(() => undefined) : undefined;
  const read = bytes && readText(bytes);
  const isUndeclared = read?.basis === 'guess' && !read.encoding.startsWith('utf');
  const declared = isUndeclared ? undefined : partsOf(namesIn(read?.text ?? (await textOf(file))));
  for (const { encoding, parts, used, pages } of candidates) {
    const pageEncoding = PAGE_ENCODINGS[encoding]!;
    for (const part of declared ?? partsOf(namesIn(decode(bytes!, pageEncoding)))) {
      if (!parts.has(part)) continue;
      used.add(part);
      if (isUndeclared && mayBePage(file.path) && pageEncoding !== read.encoding)
        pages.set(file, pageEncoding);
    }
  }
}

/**
 * Finds the encoding of `rawNames` in which most of them are what the pages, data and movies among `files` ask for.
 * With no such evidence, or with a tie, it says so and gives `fallback`.
 */
export async function detectNameEncoding(
  rawNames: readonly Buffer[],
  files: readonly ArchiveFile[],
  { fallback, holder, findings }: { fallback: string; holder: string; findings: Findings },
): Promise<NameEncoding> {
  const candidates = [...new Set([fallback, ...Object.keys(PAGE_ENCODINGS)])].map((encoding): Candidate => {
    const parts = partsOf(rawNames.map((name) => decodeName(name, encoding)));
    for (const part of parts) if (part.includes('\ufffd')) parts.delete(part);
    return { encoding, parts, used: new Set(), pages: new Map() };
  });
  for (const file of files) await countUses(file, candidates);
  const most = Math.max(...candidates.map(({ used }) => used.size));
  const best = candidates.filter(({ used }) => used.size === most);
  // Encodings that agree on the names in use are as good as each other.
  const readings = [...groupBy(best, ({ used }) => [...used].sort().join('/')).values()].map(
    ([first]) => first!,
  );
  const example = (encoding: string): string => `"${decodeName(rawNames[0]!, encoding)}"`;
  if (most > 0 && readings.length === 1) {
    const { encoding } = best[0]!;
    const message = `File names are read as ${encoding}, in which the content names them, such as ${example(encoding)}.`;
    findings.add('info', 'inferred', holder, message);
    return best[0]!;
  }
  const reason =
    most > 0
      ? `${listOf(readings.map(({ encoding }) => encoding))} fit them equally`
      : 'nothing tells their encoding';
  const message = `Some file names are not Unicode, and ${reason}. They are read as ${fallback}, such as ${example(fallback)}.`;
  findings.add('warning', 'ambiguous-names', holder, message);
  return { encoding: fallback, pages: new Map() };
}

/** `file` at `path`, with the encoding that the names have shown it to have. */
export function withCharset(path: string, file: ArchiveFile, charset: string | undefined): ArchiveFile {
  return charset || path !== file.path ? new MovedFile(path, file, charset ? { charset } : undefined) : file;
}
