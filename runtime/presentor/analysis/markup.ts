import { FORMAT_ATTRIBUTES } from '../document/text-formats.js';
import { allElements, type ShownText } from '../document/texts.js';
import { didYouMean, quote, type Warn } from '../document/warnings.js';
import { readRules } from '../text/css-rules.js';

/** Flash's tags, with the attributes that set no format. Any tag also takes `class`. */
const OTHER_ATTRIBUTES = new Map<string, string[]>([
  ...['b', 'i', 'u', 'br', 'p', 'font', 'span', 'li', 'textformat'].map((tag): [string, string[]] => [
    tag,
    [],
  ]),
  ['a', ['href', 'target']],
  ['img', ['src', 'width', 'height', 'align', 'hspace', 'vspace', 'alt', 'id', 'checkpolicyfile']],
]);

/** The classes that a `cssfile` defines, in lower case. */
export function classesIn(css: string): Set<string> {
  const selectors = readRules(css).flatMap((rule) => rule.selectors);
  return new Set(selectors.flatMap((selector) => selector.toLowerCase().match(/(?<=\.)[\w-]+/g) ?? []));
}

/** Warns of attributes and classes in a text's HTML that do nothing. `classes` is undefined without a style sheet. */
export function validateMarkup(
  { text, isStyled, line }: ShownText,
  classes: ReadonlySet<string> | undefined,
  warn: Warn,
): void {
  for (const { tag, attributes } of allElements(text)) {
    const others = OTHER_ATTRIBUTES.get(tag);
    const known = [...Object.keys(FORMAT_ATTRIBUTES.get(tag) ?? {}), ...(others ?? []), 'class'];
    for (const name of others ? Object.keys(attributes) : []) {
      const hint = (): string => (known.length > 1 ? didYouMean(name, known) : '');
      if (!known.includes(name))
        warn('unknown-attribute', `<${tag}> has no ${quote(name)}, so it is ignored.`, line, hint);
    }
    for (const name of attributes.class?.match(/\S+/g) ?? []) {
      if (!isStyled)
        warn('missing-value', `The class ${quote(name)} needs a text item with <css>true</css>.`, line);
      else if (classes && !classes.has(name.toLowerCase()))
        warn('invalid-value', `The style sheet has no class ${quote(name)}.`, line, () =>
          didYouMean(name, [...classes]),
        );
    }
  }
}
