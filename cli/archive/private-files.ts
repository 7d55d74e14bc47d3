import type { ArchiveFile } from './archive.js';
import { innerStartOf } from './containers/context.js';
import { containerKindOf } from './containers/kinds.js';
import { type Format, formatOf, formatOfBytes, SNIFFED_BYTES, unopenedKind } from './formats.js';
import { judgeServerCode, judgeText, judgeWebText } from './privacy/by-content.js';
import { doubtByName, hasPublicName, privacyByName, withoutCopyEndings } from './privacy/by-name.js';
import * as verdicts from './privacy/verdict.js';
import { Evidence, strictest, UNOPENED, type Verdict } from './privacy/verdict.js';
import { readText } from './text-encoding.js';

const SEARCHED_BYTES = 4 * 1024 * 1024;

/** FrontPage keeps a note under each file's own name. Its passwords are in `_vti_pvt`. */
const FRONTPAGE_NOTE = /(^|\/)_vti_cnf\//i;
const WEB_TEXT = /\.(s?html?|xht(ml)?|m?js|css|svg)(\.gz)?$/i;
const PROGRAM = /\.(cgi|pl|fcgi)$/i;
/** Pictures, sound, video and PDF, some of which begin like text. */
const MEDIA = /^(GIF8[79]a|\x89PNG|\xff\xd8\xff|FLV\W|ID3\W|%PDF-|%!PS|....ftyp)/s;

const BY_FORMAT: Partial<Record<Format, Verdict>> = {
  'server source': verdicts.SOURCE,
  credentials: verdicts.CREDENTIALS,
  dump: verdicts.DUMP,
  log: verdicts.LOG,
  mail: verdicts.MAIL,
};

const UNKNOWN_KIND: Verdict = { needs: Evidence.Hinted, reason: 'not a kind that browsers show' };

function isText(start: Buffer): boolean {
  return !start.includes(0) || readText(start).encoding.startsWith('utf-16');
}

async function judgeContent(file: ArchiveFile, start: Buffer): Promise<Verdict | undefined> {
  const { path } = file;
  const format = formatOfBytes(start);
  const isWebText = WEB_TEXT.test(path);
  // A page, script or XML file is public even if PHP made part of it.
  const mayHaveCode = isWebText || /\.xml$/i.test(path);
  const known = format === 'server source' && mayHaveCode ? undefined : format && BY_FORMAT[format];
  if (known) return known;
  if (unopenedKind(path, format)) return UNOPENED;
  if (PROGRAM.test(path) && start.includes('\x7fELF')) return verdicts.SOURCE;
  if (format === 'tar' || !isText(start)) return undefined;
  const bytes = start.length < SNIFFED_BYTES ? start : await innerStartOf(file, SEARCHED_BYTES);
  const { text } = readText(bytes);
  if (isWebText) return judgeWebText(path, text);
  // A page that a crawler saved has a login form as often as any other.
  return strictest(judgeServerCode(path, text), format === 'page' ? undefined : judgeText(path, text));
}

/**
 * What a file needs to be published, by its own name and bytes. Undefined if it is public as it is. What is inside
 * a zip or tar is judged when that is opened.
 */
export async function judgeFile(file: ArchiveFile): Promise<Verdict | undefined> {
  const { path, linkedPath } = file;
  const format = await formatOf(file);
  if (format === 'movie') return undefined;
  if (FRONTPAGE_NOTE.test(path)) return { needs: Evidence.Linked, reason: 'a note of FrontPage’s' };
  const paths = linkedPath ? [path, linkedPath] : [path];
  const named = strictest(...paths.map(privacyByName));
  if (named) return named;
  // Keynote's documents have this extension too.
  if (/\.key$/i.test(withoutCopyEndings(path)) && format !== 'zip') return verdicts.CREDENTIALS;
  const doubt = strictest(...paths.map(doubtByName));
  if (await containerKindOf(file)) return doubt;
  const kind = paths.every(hasPublicName) ? undefined : UNKNOWN_KIND;
  try {
    const start = await innerStartOf(file, SNIFFED_BYTES);
    if (MEDIA.test(start.toString('latin1', 0, 16))) return doubt;
    return strictest(await judgeContent(file, start), doubt, kind);
  } catch {
    // A file that cannot be read cannot be published either. It is reported when it is copied.
    return format === 'gzip' ? UNOPENED : doubt;
  }
}

/** Why a file is not for a static host, whatever names it. Undefined for all other files. */
export async function privacyOf(file: ArchiveFile): Promise<string | undefined> {
  const verdict = await judgeFile(file);
  return verdict?.needs === Evidence.Owner ? verdict.reason : undefined;
}
