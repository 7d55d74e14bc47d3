import { parseUrl } from '../url.js';
import { lookUp } from './look-up.js';

/** How the browser writes every URL back, however the style sheet spelled it. */
const CSS_URL = /url\("([^"]+)"\)/g;

/** Loads again, from the right place, an image, script or style sheet that has just failed. */
export async function repairElement(element: Element): Promise<void> {
  const attribute = element.localName === 'link' ? 'href' : 'src';
  const written = element.getAttribute(attribute);
  if (!written) return;
  const real = await lookUp(written);
  if (real === written || element.getAttribute(attribute) !== written) return;
  if (element.localName !== 'script') return element.setAttribute(attribute, real);
  // A script element runs only once.
  element.after(Object.assign(document.createElement('script'), { src: real, async: false }));
}

async function repairDeclarations(style: CSSStyleDeclaration, base: string): Promise<void> {
  for (const property of [...style]) {
    const value = style.getPropertyValue(property);
    let repaired = value;
    for (const [token, written = ''] of value.matchAll(CSS_URL)) {
      const url = parseUrl(written, base)?.href;
      if (!url || /^(#|data:)/.test(written)) continue;
      const real = await lookUp(url);
      if (real !== url) repaired = repaired.replace(token, () => `url("${real}")`);
    }
    if (repaired !== value) style.setProperty(property, repaired, style.getPropertyPriority(property));
  }
}

/** Replaces an `@import` that failed with a link that stands just before its style sheet. */
async function repairImport(rule: CSSImportRule, base: string, owner: Element): Promise<void> {
  const url = parseUrl(rule.href, base)?.href;
  if (!url) return;
  const real = await lookUp(url);
  if (real === url) return repairSheet(rule.styleSheet, owner);
  const link = document.createElement('link');
  Object.assign(link, { rel: 'stylesheet', href: real, media: rule.media.mediaText });
  link.addEventListener('load', () => void repairSheet(link.sheet, link));
  owner.before(link);
}

async function repairRules(rules: CSSRuleList, base: string, owner: Element): Promise<void> {
  for (const rule of [...rules]) {
    if (rule instanceof CSSImportRule) await repairImport(rule, base, owner);
    else if (rule instanceof CSSStyleRule) await repairDeclarations(rule.style, base);
    else if (rule instanceof CSSMediaRule) await repairRules(rule.cssRules, base, owner);
  }
}

async function repairSheet(sheet: CSSStyleSheet | null, owner: Element): Promise<void> {
  if (!sheet) return;
  let rules;
  try {
    rules = sheet.cssRules;
  } catch {
    // A sheet that failed to load, or came from another origin, has no rules for us to read.
    return;
  }
  await repairRules(rules, sheet.href ?? document.baseURI, owner);
}

/** Repairs `url()` and `@import` in the page's styles, whose failures fire no event. */
export async function repairStyles(): Promise<void> {
  for (const sheet of [...document.styleSheets]) await repairSheet(sheet, sheet.ownerNode as Element);
  for (const element of document.querySelectorAll<HTMLElement>('[style]'))
    await repairDeclarations(element.style, document.baseURI);
}
