// What a file's name says. Only the kinds that are listed as public need no evidence.
import mime from 'mime';
import {
  CREDENTIALS,
  DUMP,
  Evidence,
  HISTORY,
  LOG,
  MAIL,
  REPLACED,
  SETTINGS,
  SOURCE,
  type Verdict,
} from './verdict.js';

/** What editors, backups, packers and log rotation add to a name. */
const COPY_ENDINGS =
  /(~|[._-]((bak|bk|backup|old|orig|original|save|swp|tmp|copy)\d*|dist|txt|gz|bz2|xz|zip|7z|rar|tar|tgz|\d+))+$/i;
const BACKUP = /(~|[._-](bak|bk|backup|old|orig|save|swp|tmp)\d*)$/i;

/** Matches the paths that have one of these file names, extensions or folders. Each list is patterns between spaces. */
function pathsWith({ names = '', extensions = '', folders = '' }): RegExp {
  const any = (list: string): string => `(${list.trim().replace(/\s+/g, '|') || '(?!)'})`;
  return new RegExp(`(^|/)${any(names)}$|\\.${any(extensions)}$|(^|/)${any(folders)}/`, 'i');
}

/** These stay private even if a page links to them. */
const PRIVATE: [Verdict, RegExp][] = [
  [
    CREDENTIALS,
    pathsWith({
      names: String.raw`\.env([.-][^/]*)? \.envrc [._]?ht(passwd|digest|group)s? \.?passwd shadow [._]netrc \.npmrc
        \.pgpass \.my\.cnf \.ftp(quota|config) \.git-credentials \.accesshash id_(rsa|dsa|ecdsa|ed25519)
        sftp(-config)?\.json (sitemanager|recentservers|filezilla)\.xml (ws_ftp|wcx_ftp|winscp)\.ini
        (passwords|credentials|secrets)(\.(json|ini|ya?ml|csv|xlsx?|docx?))?`,
      extensions: 'env pem pfx p12 ppk jks keystore kdbx? pwd ste',
      folders: String.raw`\.ssh \.aws \.gnupg \.cpanel \.htpasswds _vti_pvt`,
    }),
  ],
  [HISTORY, pathsWith({ folders: String.raw`[^/]*\.git \.svn _svn \.hg \.bzr` })],
  [REPLACED, pathsWith({ folders: String.raw`\.afterflash-replaced` })],
  [
    SETTINGS,
    pathsWith({
      names: String.raw`[._]?htaccess (web|app)\.config php\.ini \.user\.ini httpd\.conf (database|parameters)\.ya?ml`,
      folders: 'WEB-INF',
    }),
  ],
  [
    DUMP,
    pathsWith({ extensions: 'sql sqlite3? mdb accdb mdf ldf dump myd myi ibd wpress', folders: 'App_Data' }),
  ],
  [
    LOG,
    pathsWith({
      names: String.raw`(access|error|ssl|xfer)[._-]?log hts-log \.\w+_history`,
      extensions: 'log',
      folders: 'access[_-]logs hts-cache',
    }),
  ],
  [
    MAIL,
    pathsWith({
      names: String.raw`mbox dovecot(-\w+|\.index[^/]*) mail/(.*/)?(cur|new)/\d{9,}\.[^/]*`,
      extensions: 'eml emlx mbox mbx pst ost dbx',
      folders: 'Maildir',
    }),
  ],
  [
    SOURCE,
    pathsWith({
      names: String.raw`wp-config(-sample)?(\.php)?`,
      extensions: String.raw`py pyc rb pm erb asax? as[cp]x\.(cs|vb)`,
      folders: 'App_Code',
    }),
  ],
];

/** What browsers and Flash show, beside the pictures, sound, video and fonts that `mime` knows. */
const SHOWN = pathsWith({
  names: String.raw`CNAME \.nojekyll _headers _redirects`,
  extensions: `s?html? xht(ml)? css m?js htc txt xml xslt? rss atom rdf xspf smil asx m3u8? pls srt vtt webmanifest
    swf swz spl flv f4[vpab] cur ani ico eot pdf dae 3ds md2 pbj dcr`,
});
const DOWNLOADED = pathsWith({
  extensions: 'docx? rtf odt pp[st]x? odp key epub exe scr msi air apk fla xfl ai eps indd',
});
/** A crawler saves a script's answer under the script's name. One that holds code is known by its content. */
const SAVED_ANSWER = pathsWith({ extensions: String.raw`php\d? phtml as[ph]x? jsp cfm cgi` });

const HIDDEN = /(^|\/)\.(?!well-known\/|nojekyll$)/;
const TELLING_WORD =
  /(?<![a-z])(s?ftp|logins?|passw[a-z]*|pwd?|secrets?|private|confidential|credentials?|accounts|users|members|customers|subscribers|orders|invoices?|salar(y|ies)|payroll)(?![a-z])/i;
const DOCUMENT = /\.(txt|xml|json|csv|rtf|docx?|odt|xlsx?|pdf)$/i;

/** The name of the file that this is a copy of, or its own. */
export function withoutCopyEndings(path: string): string {
  return path.replace(COPY_ENDINGS, '');
}

export function privacyByName(path: string): Verdict | undefined {
  const bare = withoutCopyEndings(path);
  return PRIVATE.find(([, name]) => name.test(path) || name.test(bare))?.[0];
}

export function hasPublicName(path: string): boolean {
  if (SHOWN.test(path) || DOWNLOADED.test(path) || SAVED_ANSWER.test(path)) return true;
  // TypeScript shares its endings with a kind of video.
  return /\.(?!m?ts$)\w+$/i.test(path) && /^(image|audio|video|font)\//.test(mime.getType(path) ?? '');
}

/** What is unlike a public file in a name, whatever its kind. */
export function doubtByName(path: string): Verdict | undefined {
  if (BACKUP.test(path)) return { needs: Evidence.Linked, reason: 'a backup copy' };
  if (HIDDEN.test(path)) return { needs: Evidence.Linked, reason: 'a hidden file' };
  const word = DOCUMENT.test(path) ? TELLING_WORD.exec(path)?.[0] : undefined;
  return word ? { needs: Evidence.Linked, reason: `a document with "${word}" in its path` } : undefined;
}
