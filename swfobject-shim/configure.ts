import { reportToPage } from '../runtime/diagnostics.js';
import { type Settings, settings } from '../runtime/settings.js';

type Name = keyof Settings;

/** A list of the values allowed, or their description and a test. */
type Rule = readonly (string | boolean)[] | { expected: string; test: (value: unknown) => boolean };

const isText = (value: unknown): value is string => typeof value === 'string';
const URL_RULE: Rule = { expected: 'a URL', test: isText };

const RULES: Record<Name, Rule> = {
  assetsUrl: URL_RULE,
  archiveUrl: URL_RULE,
  flashVersion: {
    expected: 'a version such as "9.0.124"',
    test: (value) => isText(value) && /^\d+(\.\d+){0,3}$/.test(value),
  },
  presentor: ['native', 'emulated'],
  textEffects: ['original', 'built-in'],
  fonts: {
    expected: 'font families by fontMC number',
    test: (value) =>
      value === Object(value) &&
      Object.entries(value as object).every(([number, family]) => /^\d+$/.test(number) && isText(family)),
  },
  decodeStrings: ['auto', true, false],
  renderer: ['auto', 'canvas', 'webgl'],
  pauseOutOfView: [true, false],
  downloadTimeout: {
    expected: 'a number of seconds above 0',
    // Timers overflow at 2 ** 31 milliseconds.
    test: (value) => typeof value === 'number' && value > 0 && value < 2e6,
  },
  codepage: { expected: 'an encoding such as "shift_jis"', test: isText },
  modifyMovies: [true, false],
  remoteLibraries: [true, false],
  skipRepeatedFrames: [true, false],
  extensions: ['all', 'none'],
  poster: URL_RULE,
};

export const PAGE_SETTINGS = Object.keys(RULES) as Name[];
export const MOVIE_SETTINGS = [
  'presentor',
  'textEffects',
  'fonts',
  'decodeStrings',
  'renderer',
  'pauseOutOfView',
  'codepage',
  'modifyMovies',
  'skipRepeatedFrames',
  'extensions',
  'poster',
] as const satisfies Name[];

export type MovieSettings = Partial<Pick<Settings, (typeof MOVIE_SETTINGS)[number]>>;

function complaintAbout(name: Name, value: unknown): string | undefined {
  const rule = RULES[name];
  if ('expected' in rule) return rule.test(value) ? undefined : `${name} must be ${rule.expected}.`;
  return rule.includes(value as string) ? undefined : `${name} must be one of ${rule.join(', ')}.`;
}

/** The entries of `given` that have a value. Throws at a name that is not among `names`, or at a bad value. */
export function checkSettings(given: Partial<Settings>, names: readonly Name[]): [Name, unknown][] {
  if (given !== Object(given)) throw new TypeError('Afterflash: settings must be an object.');
  const entries = Object.entries(given).filter(([, value]) => value !== undefined) as [Name, unknown][];
  for (const [name, value] of entries) {
    const complaint = names.includes(name)
      ? complaintAbout(name, value)
      : `${name} is not one of the settings ${names.join(', ')}.`;
    if (complaint) throw new TypeError(`Afterflash: ${complaint}`);
  }
  return entries;
}

/** Changes the page's settings for movies that start from now on. Throws, changing nothing, at a mistake. */
export function configure(changes: Partial<Settings>): void {
  Object.assign(settings(), Object.fromEntries(checkSettings(changes, PAGE_SETTINGS)));
}

function valueOfText(name: Name, text: string): unknown {
  if (name === 'downloadTimeout') return Number(text);
  if (name === 'fonts') {
    const declarations = text.split(';').filter((declaration) => declaration.trim());
    return Object.fromEntries(declarations.map((declaration) => declaration.trim().split(/\s*:\s*/)));
  }
  if ('expected' in RULES[name]) return text;
  const word = text.toLowerCase();
  return word === 'true' || (word !== 'false' && word);
}

/** A setting as an attribute or param spells it. */
export function textOfSetting(value: unknown): string {
  if (typeof value !== 'object') return `${value as string}`;
  return Object.entries(value as object)
    .map((font) => font.join(':'))
    .join(';');
}

/** Settings from markup, by `paramKey`, with `data-` or without. A bad value is reported and left out. */
export function readSettings(texts: ReadonlyMap<string, string>, names: readonly Name[]): Partial<Settings> {
  const found: Record<string, unknown> = {};
  for (const name of names) {
    const key = name.toLowerCase();
    const text = (texts.get(`data${key}`) ?? texts.get(key))?.trim();
    if (text === undefined) continue;
    const value = valueOfText(name, text);
    const complaint = complaintAbout(name, value);
    if (complaint) {
      reportToPage({
        severity: 'warning',
        code: 'bad-setting',
        message: `${complaint} "${text}" is ignored.`,
      });
    } else found[name] = value;
  }
  return found;
}
