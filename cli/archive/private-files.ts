import { TEXT_LIMIT } from './file-kinds.js';
import { lineCounter } from '../text.js';
import type { ArchiveFile } from './archive.js';
import { innerFormatOf } from './containers/context.js';
import type { Findings } from './findings.js';
import { type Format, formatOf } from './formats.js';

const SOURCE = 'server source';
const SETTINGS = 'a server’s settings';
const CREDENTIALS = 'a file of credentials';
const DUMP = 'a database or its dump';
const LOG = 'a log';
const MAIL = 'mail';

/** What editors, backups and log rotation add to a name. */
const COPY_ENDINGS =
  /(~|[._-](bak|backup|old|orig|original|save|swp|tmp|copy|dist|txt|gz|bz2|xz|zip|\d+))+$/i;

/** FrontPage keeps a note under each file's own name. Its passwords are in `_vti_pvt`. */
const FRONTPAGE_NOTE = /(^|\/)_vti_cnf\//i;

/** Matches the paths that have one of these file names, extensions or folders. Each list is patterns between spaces. */
function pathsWith({ names = '', extensions = '', folders = '' }): RegExp {
  const any = (list: string): string => `(${list.trim().replace(/\s+/g, '|') || '(?!)'})`;
  return new RegExp(`(^|/)${any(names)}$|\\.${any(extensions)}$|(^|/)${any(folders)}/`, 'i');
}

const BY_NAME: Record<string, RegExp> = {
  [CREDENTIALS]: pathsWith({
    names: String.raw`\.env([.-][^/]*)? \.envrc [._]?ht(passwd|digest|group)s? \.?passwd shadow \.netrc \.npmrc \.pgpass
      \.my\.cnf \.ftp(quota|config) \.git-credentials \.accesshash id_(rsa|dsa|ecdsa|ed25519) sftp-config\.json
      (sitemanager|recentservers|filezilla)\.xml ws_ftp\.ini (passwords|credentials|secrets)(\.(json|ini|ya?ml|csv|xlsx?))?`,
    extensions: 'pem pfx p12 ppk jks keystore kdbx? pwd ste',
    folders: String.raw`\.ssh \.aws \.gnupg \.cpanel \.htpasswds _vti_pvt`,
  }),
  [SETTINGS]: pathsWith({
    names: String.raw`[._]?htaccess (web|app)\.config php\.ini \.user\.ini httpd\.conf (database|parameters)\.ya?ml`,
    folders: 'WEB-INF',
  }),
  [DUMP]: pathsWith({
    extensions: 'sql sqlite3? mdb accdb mdf ldf dump myd myi ibd wpress',
    folders: 'App_Data',
  }),
  [LOG]: pathsWith({
    names: String.raw`(access|error|ssl|xfer)[._-]?log hts-log \.\w+_history`,
    extensions: 'log',
    folders: 'access[_-]logs hts-cache',
  }),
  [MAIL]: pathsWith({
    names: String.raw`mbox dovecot(-\w+|\.index[^/]*) mail/(.*/)?(cur|new)/\d{9,}\.[^/]*`,
    extensions: 'eml emlx mbox mbx pst ost dbx',
    folders: 'Maildir',
  }),
  [SOURCE]: pathsWith({
    names: String.raw`wp-config(-sample)?(\.php)?`,
    extensions: String.raw`py pyc rb pm erb asax? as[cp]x\.(cs|vb)`,
    folders: 'App_Code',
  }),
};

const BY_FORMAT: Partial<Record<Format, string>> = {
  'server source': SOURCE,
  credentials: CREDENTIALS,
  dump: DUMP,
  log: LOG,
  mail: MAIL,
};

/** A crawler saves a script's answer under the script's name, so these are source only if they hold code. */
const SERVER_CODE: [name: RegExp, code: RegExp][] = [
  [/\.(php\d?|phps|phtml|inc|tpl|ctp|module|install|theme)$/i, /<\?(php|=|\s|\$|echo|if|include|require)/i],
  [/\.(asp|as[cphm]x|master|inc|jsp[xf]?|cshtml)$/i, /<%|runat\s*=\s*["']?server|<jsp:/i],
  [/\.cf(ml?|c)$/i, /<cf/i],
  [/\.(pl|cgi)$/i, /^\W?ELF|^\s*(use \w+|(my )?[$@%]\w+\s*=|sub \w+)/m],
];

const EMBEDS_FLASH =
  /<(embed|object|param)\b([^>]|[?%]>){0,500}(\.swf\b|x-shockwave-flash|d27cdb6e)|\.embedSWF\s*\(|new (SWF|Flash)Object\s*\(|AC_FL_RunContent\s*\(|\[(kml_flashembed|swf)\s/i;
/** WordPress's own editor and uploader, which visitors never see. */
const NOT_TEMPLATES = /(^|\/)wp-(admin|includes)\//;

async function startOf(file: ArchiveFile): Promise<string> {
  const bytes = await file.read(Math.min(file.size, TEXT_LIMIT));
  return bytes.toString(bytes[0] === 0xff && bytes[1] === 0xfe ? 'utf16le' : 'latin1');
}

/** Why a file is not for a static host, which would show it to anyone. Undefined for all other files. */
export async function privacyOf(file: ArchiveFile): Promise<string | undefined> {
  const { path } = file;
  if (FRONTPAGE_NOTE.test(path) || (await formatOf(file)) === 'movie') return undefined;
  const bare = path.replace(COPY_ENDINGS, '');
  const named = Object.entries(BY_NAME).find(([, name]) => name.test(path) || name.test(bare))?.[0];
  if (named) return named;
  const format = await innerFormatOf(file);
  // Keynote's documents have this extension too.
  if (/\.key$/i.test(bare) && format !== 'zip') return CREDENTIALS;
  // A page or script is public even if PHP made part of it.
  const isPublicName = /\.(s?html?|js|css|xml)$/i.test(path);
  if (format && BY_FORMAT[format] && !(format === 'server source' && isPublicName)) return BY_FORMAT[format];
  const codes = SERVER_CODE.filter(([name]) => name.test(bare));
  if (codes.length === 0) return undefined;
  // A file that cannot be read counts as private.
  const text = await startOf(file).catch(() => undefined);
  const isPicture = text !== undefined && /^(GIF8|\x89PNG|\xff\xd8|FLV|ID3|%PDF)/.test(text);
  return text === undefined || (!isPicture && codes.some(([, code]) => code.test(text))) ? SOURCE : undefined;
}

async function reportEmbeds(file: ArchiveFile, reason: string, findings: Findings): Promise<void> {
  if ((reason !== SOURCE && reason !== DUMP) || NOT_TEMPLATES.test(file.path)) return;
  // It is named as a private file, and nothing else needs its text.
  const text = await startOf(file).catch(() => '');
  const at = text.search(EMBEDS_FLASH);
  if (at < 0) return;
  const message =
    reason === SOURCE ? 'This template embeds Flash.' : 'Content in this database embeds Flash.';
  findings.add('warning', 'flash-in-template', file.path, message, lineCounter(text)(at));
}

/** The paths that must not be published. It lists each, and the templates among them that embed Flash. */
export async function findPrivateFiles(
  files: readonly ArchiveFile[],
  known: ReadonlyMap<string, string>,
  { findings, keepPrivate }: { findings: Findings; keepPrivate?: boolean },
): Promise<Set<string>> {
  const paths = new Set<string>();
  for (const file of files) {
    const reason = known.get(file.path) ?? (await privacyOf(file));
    if (!reason) continue;
    await reportEmbeds(file, reason, findings);
    if (!keepPrivate) paths.add(file.path);
    const outcome = keepPrivate ? 'Kept by --keep-private, so anyone can read it' : 'Left out';
    findings.add('warning', 'private-file', file.path, `${outcome}: it is ${reason}.`);
  }
  return paths;
}
