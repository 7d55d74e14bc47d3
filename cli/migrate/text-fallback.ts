import type { PresentorDocument } from '../../runtime/presentor/document/model.js';
import { readDocument } from '../../runtime/presentor/document/read-document.js';
import type { RichText } from '../../runtime/presentor/document/rich-text.js';
import { playingItems, textsOf } from '../../runtime/presentor/document/texts.js';
import { isSafeLink } from '../../runtime/presentor/document/values.js';
import { wrapperPath } from '../archive/file-kinds.js';
import { parseUrl, pathInArchive, relativeUrl, urlOf } from '../archive/resolve.js';
import { byteOffset, encodeAscii } from '../archive/text-encoding.js';
import { escapeHtml } from '../html.js';
import { bannerPlaces } from '../pages/banner-places.js';
import { planPage } from '../pages/plan-page.js';
import type { Site } from '../pages/site.js';
import { applyEdits, type Edit } from '../pages/upgrade.js';
import { blank, waybackSpans } from '../pages/wayback.js';
import type { Entry } from '../survey/entries.js';
import type { Survey } from '../survey/survey.js';
import { reasonOf } from '../usage.js';

const MARK = 'class="afterflash-text"';

/** Gives a link as the page must spell it, or undefined to leave only its words. */
type Href = (written: string) => string | undefined;

function linked(html: string, href: string | undefined): string {
  return href === undefined ? html : `<a href="${escapeHtml(href)}">${html}</a>`;
}

function htmlOf(text: RichText, hrefOf: Href): string {
  const parts = text.map((part) => {
    if (typeof part === 'string') return escapeHtml(part.replace(/\s+/g, ' '));
    const written = part.tag === 'a' ? part.attributes.href : undefined;
    const href = written ? hrefOf(written) : undefined;
    const inner = htmlOf(part.children, href ? () => undefined : hrefOf);
    return linked(inner, inner.trim() ? href : undefined) + (/^(br|p|li)$/.test(part.tag) ? ' ' : '');
  });
  return parts.join('');
}

/**
 * A banner's words and links, a line for each text. It is ASCII and has only inline elements, so it fits any encoding,
 * and any element that may hold a movie.
 */
export function fallbackHtml(model: PresentorDocument, hrefOf: Href): string {
  const lines = playingItems(model).flatMap((item) => {
    const url = item.link && 'url' in item.link ? item.link.url : undefined;
    const href = url && hrefOf(url);
    const texts = item.effect ? [[item.effect.text]] : textsOf(item).map(({ text }) => text);
    // An item's link takes every click, also those on a link in its text.
    const words = texts.map((text) => htmlOf(text, href ? () => undefined : hrefOf).trim()).filter(Boolean);
    return (words.length === 0 && href ? [escapeHtml(url)] : words).map((html) => linked(html, href));
  });
  const ascii = [...new Set(lines)].join('<br />').replace(/[^ -~]/gu, (sign) => `&#${sign.codePointAt(0)};`);
  return ascii && `<span ${MARK}>${ascii}<br /></span>`;
}

/** A banner's links resolve against `base`, and those in its page against `pageBase`. */
function hrefFrom(path: string, pageBase: URL, base: URL): Href {
  return (written) => {
    const url = isSafeLink(written) ? parseUrl(written, base) : undefined;
    if (!url) return undefined;
    if (/^[#?]/.test(written) || parseUrl(written, pageBase)?.href === url.href) return written;
    const target = pathInArchive(url);
    if (target === undefined) return url.href;
    return relativeUrl(pathInArchive(pageBase) ?? path, target) + url.search + url.hash;
  };
}

/** Undefined if the page has its words already. */
async function editsOf(site: Site, path: string, original: Buffer): Promise<Edit[] | undefined> {
  const plan = await planPage(site, path, original);
  const { text, encoding, baseHref } = plan.page;
  if (text.includes(MARK)) return undefined;
  const bytes = blank(original, waybackSpans(original));
  const pageBase = (baseHref && parseUrl(baseHref, urlOf(path))) || urlOf(path);
  const edits: Edit[] = [];
  for (const { document, base, offset, isInLink, needsNoscript } of await bannerPlaces(site, path, plan)) {
    const { model } = readDocument(await document.read(), document.path);
    const html = model && fallbackHtml(model, isInLink ? () => undefined : hrefFrom(path, pageBase, base));
    if (!html) continue;
    const start = byteOffset(bytes, encoding, offset);
    const markup = needsNoscript ? `<noscript>${html}</noscript>` : html;
    edits.push({ start, end: start, latin1: encodeAscii(markup, encoding).toString('latin1') });
  }
  return edits;
}

/**
 * Makes each page hold its banners' words as their alternative content. It adds to the survey's edits, and changes
 * the pages that we make for banners that have none.
 */
export async function addTextFallbacks(
  site: Site,
  { entries, edits, problems }: Survey,
  madePages: readonly { path: string; text: string }[] = [],
): Promise<void> {
  const byPath = new Map(entries.map((entry) => [entry.path, entry]));
  const made = new Map(madePages.map((page) => [page.path, page]));
  const showsWords = (entry?: Entry): boolean =>
    entry?.kind === 'banner'
      ? Boolean(entry.text ?? entry.links)
      : (entry?.embeds ?? []).some(
          (part) => byPath.get(part)?.kind === 'banner' && showsWords(byPath.get(part)),
        );
  for (const entry of entries) {
    const ours = entry.kind === 'page' ? undefined : made.get(wrapperPath(entry.path));
    const parts = [entry, ...entry.embeds.map((part) => byPath.get(part))];
    if ((entry.kind !== 'page' && !ours) || !parts.some(showsWords)) continue;
    const { path } = ours ?? entry;
    const warn = (reason: string): void =>
      problems.add('warning', 'no-text-fallback', path, `It did not get its banner’s words. ${reason}`);
    try {
      const bytes = ours ? Buffer.from(ours.text) : await site.archive.find(path)!.read();
      const added = await editsOf(site, path, bytes);
      if (!added) continue;
      const all = [...(edits.get(path) ?? []), ...added].sort((a, b) => a.start - b.start || a.end - b.end);
      if (added.length === 0) warn('No element stands for the banner.');
      else if (ours) ours.text = applyEdits(bytes, all).toString();
      else edits.set(path, all);
    } catch (error) {
      warn(reasonOf(error));
    }
  }
}
