/** An `@font-face` rule of a style sheet. */
export interface FontFaceRule {
  family: string;
  /** The files that a browser of today can use, best first, as written. */
  urls: string[];
  /** The names of installed fonts that may stand in for them. */
  localNames: string[];
  weight?: string;
  style?: string;
  unicodeRange?: string;
  line: number;
  /** The whole rule as written. */
  source: string;
}

const COMMENT_OR_RULE = /\/\*[^]*?(?:\*\/|$)|@font-face\s*\{([^{}]*)\}/gi;
/** A `data:` URL holds a semicolon. */
const DECLARATION = /([\w-]{1,40})\s*:((?:[^;"'(]|"[^"]*"|'[^']*'|\([^)]*\))*)/g;
const SOURCE = /(url|local)\(\s*("[^"]*"|'[^']*'|[^()]*)\s*\)(?:\s*format\(([^()]*)\))?/gi;
/** Style sheets of the time list these first, for Internet Explorer and old iPhones. */
const DEAD_FORMAT = /\.(eot|svgz?)([?#]|$)|^(embedded-opentype|svg)$/i;

const unquote = (text: string): string => text.trim().replace(/^(["'])([^]*)\1$/, '$2');

/** A text as a CSS string, which is also safe inside a style element. */
export const cssString = (text: string): string =>
  `"${text.replace(/["<\\\n\r\f]/g, (sign) => `\\${sign.charCodeAt(0).toString(16)} `)}"`;

/** The `@font-face` rules that name a family. */
export function readFontFaceRules(css: string): FontFaceRule[] {
  let [line, counted] = [1, 0];
  return [...css.matchAll(COMMENT_OR_RULE)].flatMap(({ 0: source, 1: body, index }) => {
    if (body === undefined) return [];
    line += css.slice(counted, index).split(/\r\n?|\n/).length - 1;
    counted = index;
    // Flash's own CSS also takes "fontFamily". Of two `src`, the last counts.
    const values = new Map(
      [...body.replace(/(?<!\S)\/\*[^]*?(?:\*\/|$)/g, '').matchAll(DECLARATION)].map(([, name, value]) => [
        name!.toLowerCase().replace(/-/g, ''),
        value!.trim(),
      ]),
    );
    const family = unquote(values.get('fontfamily') ?? '');
    const sources = [...(values.get('src') ?? '').matchAll(SOURCE)];
    const named = (kind: string): string[] =>
      sources
        .filter(
          ([, found, , format = '']) => found!.toLowerCase() === kind && !DEAD_FORMAT.test(unquote(format)),
        )
        .map(([, , name]) => unquote(name!))
        .filter((name) => name && !DEAD_FORMAT.test(name));
    if (!family) return [];
    return {
      family,
      urls: named('url'),
      localNames: named('local'),
      weight: values.get('fontweight'),
      style: values.get('fontstyle'),
      unicodeRange: values.get('unicoderange'),
      line,
      source,
    };
  });
}
