import type { Settings } from './settings.js';

/** The code page of Windows in each language, which is where the plugin took it from. The first match counts. */
const CODEPAGE_BY_LANGUAGE: readonly [RegExp, string][] = [
  [/^ja\b/, 'shift_jis'],
  [/^ko\b/, 'euc-kr'],
  [/^zh-(hant|tw|hk|mo)\b/, 'big5'],
  [/^zh\b/, 'gbk'],
  [/^(cs|hu|pl|ro|sk|sl|hr|bs|sq|sr-latn)\b/, 'windows-1250'],
  [/^(ru|uk|be|bg|mk|sr|kk|ky|tt|mn)\b/, 'windows-1251'],
  [/^el\b/, 'windows-1253'],
  [/^(tr|az)\b/, 'windows-1254'],
  [/^he\b/, 'windows-1255'],
  [/^(ar|fa|ur)\b/, 'windows-1256'],
  [/^(et|lv|lt)\b/, 'windows-1257'],
  [/^vi\b/, 'windows-1258'],
  [/^th\b/, 'windows-874'],
];

/** The standard name of a code page. Undefined for an unknown label, and for Unicode. */
export function codepageNamed(label: string | undefined): string | undefined {
  if (!label) return undefined;
  try {
    const { encoding } = new TextDecoder(label);
    return encoding.startsWith('utf-') ? undefined : encoding;
  } catch {
    return undefined;
  }
}

export function codepageOfLanguage(language: string): string {
  return (
    CODEPAGE_BY_LANGUAGE.find(([pattern]) => pattern.test(language.toLowerCase()))?.[1] ?? 'windows-1252'
  );
}

function codepageOfPage(): string | undefined {
  const codepage = codepageNamed(document.characterSet);
  // Browsers also report windows-1252 for a page that declares nothing.
  const assumed =
    codepage === 'windows-1252' && !document.querySelector('meta[charset], meta[content*="charset" i]');
  return assumed ? undefined : codepage;
}

/** The code page that the setting, the file's declaration or the page names. */
export function statedCodepage(settings: Partial<Settings>, declared?: string): string | undefined {
  return codepageNamed(settings.codepage) ?? codepageNamed(declared) ?? codepageOfPage();
}

/** The encoding of text that is not UTF-8: the stated one, else that of the browser's language. */
export function legacyEncoding(settings: Partial<Settings>, declared?: string): string {
  return statedCodepage(settings, declared) ?? codepageOfLanguage(navigator.language);
}
