import { parseColour } from '../document/values.js';
import { cssColour, px } from '../dom.js';
import type { FontContext } from '../context/banner-context.js';
import { familyOfFaces } from './fonts.js';

type Fonts = FontContext['fonts'];
type Translate = (value: string, fonts: Fonts) => string;

const same: Translate = (value) => value;
/** Flash reads the number and ignores its unit, so `12pt` is 12 pixels. */
const length = (value: string): string => px(parseFloat(value));
const colour: Translate = (value) => {
  const parsed = parseColour(value);
  return parsed === undefined ? value : cssColour(parsed);
};

/** All that a document or stylesheet can style: Flash's names without hyphens, and what they are in CSS. */
const FORMATS = new Map<string, [property: string, translate: Translate]>([
  ['color', ['color', colour]],
  ['display', ['display', (value) => (/^(none|block|inline)$/i.test(value) ? value : '')]],
  ['fontfamily', ['font-family', familyOfFaces]],
  [
    'fontsize',
    ['font-size', (value) => (/\d(%|r?em)$/.test(value) ? value.replace('rem', 'em') : length(value))],
  ],
  ['fontstyle', ['font-style', same]],
  ['fontweight', ['font-weight', same]],
  ['kerning', ['font-kerning', (value) => (/^(true|1)$/i.test(value) ? 'normal' : 'none')]],
  ['leading', ['--leading', length]],
  ['letterspacing', ['letter-spacing', length]],
  ['marginleft', ['margin-left', length]],
  ['marginright', ['margin-right', length]],
  ['blockindent', ['padding-left', length]],
  ['tabstops', ['tab-size', length]],
  ['textalign', ['text-align', same]],
  ['textdecoration', ['text-decoration', same]],
  ['textindent', ['text-indent', length]],
]);

/** Does nothing for a name that Flash did not know. */
export function applyFormat(
  style: CSSStyleDeclaration,
  name: string,
  value: string | undefined,
  fonts: Fonts,
): void {
  const [property, translate] = FORMATS.get(name.toLowerCase().replaceAll('-', '')) ?? [];
  const translated = value && translate?.(value, fonts);
  if (property && translated && !translated.includes('NaN')) style.setProperty(property, translated);
}

/** The CSS class for a text's tag or class. The prefixes keep both apart from the banner's own classes. */
export function classFor(kind: 'tag' | 'class', name: string): string {
  return `${kind}-${name.toLowerCase()}`;
}
