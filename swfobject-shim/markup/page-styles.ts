// The page's rules for a hidden <embed> or inner <object> must reach the box that shows its movie. Widening their
// selectors in place keeps their order, specificity and media queries.
import { ALIASES, EMBED_BOX } from './marks.js';

/** What an earlier pass wrote, an attribute selector, or a simple selector. */
const TOKENS = /:is\([^,(]+, ?\[data-afterflash.*?\]\)|object:where|\[.*?\]|[#.:]?(?:[\w-]|\\.|[^\0-~])+/g;

const wanted = new Set<string>();

export function widenSelector(selector: string, aliases: ReadonlySet<string>): string {
  return selector.replace(TOKENS, (token) => {
    if (!aliases.has(token)) return token;
    if (token === 'object') return `object:where(:not([${EMBED_BOX}]))`;
    return `:is(${token}, [${ALIASES}~="${token.replace(/\\/g, '\\\\')}"])`;
  });
}

function widenRules(owner: object): void {
  let rules: Iterable<Partial<CSSStyleRule & CSSImportRule>> | undefined;
  try {
    rules = (owner as Partial<CSSStyleSheet>).cssRules;
  } catch {
    // A style sheet from another origin cannot be read.
    return;
  }
  for (const rule of rules ?? []) {
    const { selectorText = '' } = rule;
    const widened = widenSelector(selectorText, wanted);
    if (widened !== selectorText) rule.selectorText = widened;
    widenRules(rule.styleSheet ?? rule);
  }
}

/** Call again whenever a style sheet arrives. */
export function widenPageStyles(): void {
  if (wanted.size > 0) for (const sheet of document.styleSheets) widenRules(sheet);
}

/** Makes the rules that select `hidden` elements by tag, id or class apply to `box`. */
export function takeStylesOf(hidden: HTMLElement[], box: HTMLElement): void {
  const replacesEmbed = box.hasAttribute(EMBED_BOX);
  const aliases = replacesEmbed ? ['embed'] : [];
  for (const element of replacesEmbed ? [] : hidden) {
    if (element.localName === 'embed') aliases.push('embed');
    if (element.id && element.id !== box.id) aliases.push(`#${CSS.escape(element.id)}`);
    for (const name of element.classList) aliases.push(`.${CSS.escape(name)}`);
  }
  if (aliases.length === 0) return;
  box.setAttribute(ALIASES, aliases.join(' '));
  const known = wanted.size;
  for (const alias of aliases) wanted.add(alias);
  if (replacesEmbed) wanted.add('object');
  if (wanted.size > known) widenPageStyles();
}
