import type { Candidate } from '../../../runtime/export/protocol.js';
import type { SteppedPage } from '../stepped-page.js';

/** What a page gives a banner besides its XML. */
export interface PageLooks {
  /** The element's `aria-label` or `title`, and the URL in its `engine`. */
  label?: string;
  engine?: string;
  /** The `fonts` setting. */
  fonts: Record<number, string>;
  /** Each `@font-face` rule, with the URL that it resolves against. */
  fontRules: { css: string; base: string }[];
}

/** Runs in the page, so it uses nothing from outside itself, nor the methods that old libraries replace. */
function inPage(url: string): PageLooks {
  const state = Reflect.get(globalThis, Symbol.for('afterflash')) as { settings?: PageLooks } | undefined;
  const looks: PageLooks = { fonts: state?.settings?.fonts ?? {}, fontRules: [] };
  const addRules = (rules: CSSRuleList | undefined, base: string): void => {
    for (const rule of rules ?? []) {
      if (rule instanceof CSSFontFaceRule) looks.fontRules.push({ css: rule.cssText, base });
      else if (rule instanceof CSSImportRule) addSheet(rule.styleSheet);
      else if (rule instanceof CSSGroupingRule) addRules(rule.cssRules, base);
    }
  };
  const addSheet = (sheet: CSSStyleSheet | null): void => {
    const base = sheet?.href ?? document.baseURI;
    // The rules of another host's sheet cannot be read, and an export blocks that host anyway.
    if (sheet && (!sheet.href || base.startsWith(`${location.origin}/`))) addRules(sheet.cssRules, base);
  };
  for (const sheet of document.styleSheets) addSheet(sheet);
  const resolve = (written: string | null): string | undefined =>
    written ? Object.assign(document.createElement('a'), { href: written }).href : undefined;
  for (const element of document.querySelectorAll('presentor-banner[src]')) {
    if (resolve(element.getAttribute('src')) !== url) continue;
    looks.label ??= element.getAttribute('aria-label') ?? element.getAttribute('title') ?? undefined;
    looks.engine ??= resolve(element.getAttribute('engine'));
  }
  return looks;
}

/** Call before the candidate starts, while its element still names its XML. */
export async function readPageLooks({ script }: SteppedPage, candidate: Candidate): Promise<PageLooks> {
  const expression = `(${inPage.toString()})(${JSON.stringify(candidate.url)})`;
  const { result, exceptionDetails } = await script.inTime(
    script.session.send('Runtime.evaluate', { expression, returnByValue: true }),
  );
  if (exceptionDetails) throw new Error(`Its page’s fonts cannot be read. ${exceptionDetails.text}`);
  const looks = result.value as PageLooks;
  const { description, url } = candidate;
  return description ? { ...looks, engine: url, fonts: description.settings.fonts ?? looks.fonts } : looks;
}
