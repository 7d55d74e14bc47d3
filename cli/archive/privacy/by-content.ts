// What a text's content says, whatever its name.
import { CREDENTIALS, DUMP, Evidence, HISTORY, SOURCE, type Verdict } from './verdict.js';

/** The languages of servers, with the endings of their files and the least that shows code in such a file. */
const CODE_BY_ENDING: [name: RegExp, code: RegExp][] = [
  [
    /\.(php\d?|phps|phtml|inc|tpl|ctp|module|install|theme)(?![a-z])[^/]*$/i,
    /<\?(php|=|\s|\$|\/[/*]|echo|if|include|require)/i,
  ],
  [/\.(asp|as[cphm]x|master|inc|jsp[xf]?|cshtml)(?![a-z])[^/]*$/i, /<%|runat\s*=\s*["']?server|<jsp:/i],
  [/\.cf(ml?|c)(?![a-z])[^/]*$/i, /<cf/i],
  [/\.(pl|cgi)([._~-](bak|old|txt|\d)[^/]*|~)?$/i, /^[ \t]*(use \w+|(my )?[$@%]\w+\s*=|sub \w+)/m],
];
const SERVER_CODE =
  /^\s*<\?\s|<\?php\s|<\?\s+(\$\w|(include|require|echo|define|mysql_)\w*\b)|<%@\s*(page|language|control)\b|<%[^]{0,400}?(\bDim \w|\bResponse\.\w|\bServer\.CreateObject)|<cf(query|set|output)\s/i;
const SERVER_BLOCK = /<\?(?!xml)[^]*?(\?>|$)|<%[^]*?(%>|$)/g;
const DATA_NAME = /\.(xml|txt)$/i;
const SCRIPT_NAME = /\.m?js$/i;
const NODE_CODE = /\bmodule\.exports\b|\bprocess\.env\b|\brequire\(["']/;
/** Libraries for browsers have Node's words too, but are longer than a script of settings or a note. */
const SHORT_TEXT = 10_000;

const ALWAYS_PRIVATE: [Verdict, RegExp][] = [
  [CREDENTIALS, /-----BEGIN [A-Z ]*PRIVATE KEY( BLOCK)?-----(\s|\\[rn]|$)|\baws_secret_access_key\s*=/],
  [CREDENTIALS, /^[\w.@-]+:(\$(apr1|1|2[aby]|5|6)\$|\{SHA\})\S/m],
  [CREDENTIALS, /^[ \t]*machine\s+\S+\s+login\s+\S+\s+password\s/m],
  [
    DUMP,
    /^(CREATE TABLE (IF NOT EXISTS )?[`"[]?\w+[`"\]]? ?\(|INSERT INTO \S+ (\([^)]{0,2000}\) )?VALUES ?\()/im,
  ],
  [HISTORY, /^\s*\[core\]\s+repositoryformatversion/],
];

const PASSWORD_WORD =
  'passw(?:or)?[dt]|passphrase|kennwort|wachtwoord|mot de passe|contraseña|senha|hasło|heslo|lösenord|пароль|密[码碼]|パスワード|비밀번호';
const SECRET_KEY = String.raw`${PASSWORD_WORD}|pwd|(?<![a-z])(?:db|ftp|smtp|user|admin)?(?:pass|pw)|secret(?:[_-]?key(?:_base)?)?|(?:api|access|private)[_-]?key|(?:auth|access|api)[_-]?token`;
/** `key = value`, `"key": "value"`, `<key>value<`, `'KEY', 'value'` and `name="key" value="value"`. */
const SECRET = new RegExp(
  String.raw`(?:${SECRET_KEY})(?:["']?\]?[ \t]*(?:=>|[:=：])[ \t]*["']?|(?: [^<>]{0,60})?>(?:<!\[CDATA\[)?|["'][ \t]*(?:,|value=)[ \t]*["'])([^\s"'<>&;,]{3,200})(?=["'<&;,]|\]\]>|[ \t]*$|(?<=[a-z]\d\S{0,20}) )`,
  'gim',
);
/** A label or a blank to fill in, where a password would be. */
const NO_VALUE = new RegExp(
  String.raw`^((${PASSWORD_WORD}):?|true|false|null|none|yes|[*x.]+|[$%{[]\S*[%}\]]|\$[a-z_]+|\S*\(\S*)$`,
  'i',
);
const ACCOUNT_KEY =
  /(host(name)?|server|user(name|id)?|login|database|dbname|data source|uid|ftp|benutzer(name)?|usuario|логин)["']?\]?[ \t]*[:=>,"]/i;
const LOGIN =
  /\b[a-z][a-z+]{1,15}:\/\/[^\s/:@"'<>]{1,100}:(?!pass(word)?@)[^\s/@"'<>]{3,100}@[\w-]|\b(mysqli?_p?connect|new mysqli|ftp_login)\s*\([^()]{0,200},\s*["'][^"']{3,100}["']/i;
const SECRET_VARIABLE =
  /^(export )?[A-Z\d_]*(PASSWORD|PASS|SECRET|TOKEN|_KEY)[A-Z\d_]*=["']?[^\s"'&]{3,}["']?\r?$/m;
/** Keys of GitHub, Stripe, AWS and Slack, and password hashes. */
const TOKEN =
  /\b(gh[pousr]_\w{36}|[sr]k_live_\w{20}|AKIA[A-Z\d]{16}\b|xox[abp]-\d)|\$(2[aby]\$\d\d\$|[PH]\$)[\w./]{20}/;
/** What a note of a password or a server looks like in any language: letters with digits, or an IP address. */
const CODE_WORD = /(?<![\w%#])(?=\w{6})[a-z]+\d\w*|\b\d{1,3}(\.\d{1,3}){3}\b/i;
/** Texts that are made for visitors, and a movie's variables. */
const PUBLIC_NOTE = /(^|\/)((robots|humans|(app-)?ads|security|llms|licen[cs]e)\.txt$|\.well-known\/)/i;
const VARIABLES = /^\s*&\w+=|^\s*\w+=[^&\n]*&\w+=/;
const MENTION = new RegExp(String.raw`${PASSWORD_WORD}|(?<![a-z])(s?ftp[ .]|pwd?\b|login\b)`, 'i');
const ADDRESS = /\w@[a-z\d-]{2,60}\.[a-z]{2}/gi;
/** A page's contacts are fewer than this. */
const ADDRESS_LIST = 5;

const ACCOUNT: Verdict = { needs: Evidence.Loaded, reason: 'a text with a login and its password' };

function hasPassword(text: string): boolean {
  for (const [, value] of text.matchAll(SECRET)) if (!NO_VALUE.test(value!)) return true;
  return false;
}

function hasAccount(text: string): boolean {
  return LOGIN.test(text) || TOKEN.test(text) || (hasPassword(text) && ACCOUNT_KEY.test(text));
}

/** Whether code that a server ran, and so never sent, holds a password. */
function hasSecretCode(text: string): boolean {
  const isSure = SERVER_CODE.test(text);
  // In a script, these marks are as likely to be a template's, or no marks at all.
  const blocks = text.match(SERVER_BLOCK)?.filter((code) => isSure || /^[^]{0,1000}[?%]>$/.test(code));
  return blocks?.some((code) => hasAccount(code) || (isSure && hasPassword(code))) ?? false;
}

/** Visitors got every page, script and style sheet as it is, apart from what the server ran in it. */
export function judgeWebText(path: string, text: string): Verdict | undefined {
  if (hasSecretCode(text)) return SOURCE;
  if (text.length > SHORT_TEXT) return undefined;
  if (SCRIPT_NAME.test(path)) {
    if (!hasAccount(text)) return undefined;
    return NODE_CODE.test(text) ? ACCOUNT : { ...ACCOUNT, needs: Evidence.Hinted };
  }
  const isNote = !/<(script|object|embed|form|i?frame)\b/i.test(text);
  return isNote && hasAccount(text.replace(/<[^<>]*>/g, '\n'))
    ? { ...ACCOUNT, needs: Evidence.Linked }
    : undefined;
}

export function judgeServerCode(path: string, text: string): Verdict | undefined {
  if (CODE_BY_ENDING.some(([name, code]) => name.test(path) && code.test(text))) return SOURCE;
  if (!SERVER_CODE.test(text)) return undefined;
  // A movie's data may quote code, or begin with a line of it that set a header.
  const mayBeData = DATA_NAME.test(path) && !hasSecretCode(text);
  return mayBeData ? { needs: Evidence.Loaded, reason: 'a text with server code' } : SOURCE;
}

/** Any text but a page, script or style sheet. */
export function judgeText(path: string, text: string): Verdict | undefined {
  const always = ALWAYS_PRIVATE.find(([, sign]) => sign.test(text))?.[0];
  if (always) return always;
  if (SECRET_VARIABLE.test(text) || hasAccount(text)) return ACCOUNT;
  if (hasPassword(text)) return { needs: Evidence.Linked, reason: 'a text with a password' };
  if (PUBLIC_NOTE.test(path)) return undefined;
  if ((text.match(ADDRESS)?.length ?? 0) >= ADDRESS_LIST)
    return { needs: Evidence.Linked, reason: 'a text with many e-mail addresses' };
  const isNote = /\.txt$/i.test(path) && !VARIABLES.test(text);
  const isDoubtful = MENTION.test(text) || (isNote && CODE_WORD.test(text));
  return isDoubtful ? { needs: Evidence.Hinted, reason: 'a text that may hold a login' } : undefined;
}
