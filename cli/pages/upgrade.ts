import { relativeUrl } from '../archive/resolve.js';
import { INDEX_PATH } from '../archive/stored-index.js';
import { escapeHtml } from '../html.js';
import { SCRIPT_PATH } from '../web-files.js';
import { byteOffset, encodeAscii } from '../archive/text-encoding.js';
import type { Page, Span } from './read-page.js';

/** Browsers promise to look for a charset declaration only this far. */
const PRESCAN_BYTES = 1024;

const EMBED_SCRIPT =
  /(^|\/)(swfobject([._-][\w.-]*|\d[\w.]*)?|flashobject|AC_RunActiveContent|AC_OETags|ufo|FABridge)(\.min)?\.js([?#]|$)/i;

/** Whether a URL names one of the scripts that ours replaces. */
export function isEmbedScript(url: string): boolean {
  return EMBED_SCRIPT.test(url.replaceAll('\\', '/').trim());
}

/** Marks a page of ours that only leads to another, and so needs no script. */
export const FORWARDING_MARK = '<meta name="generator" content="Afterflash: forwarding page">';

/** Bytes to put in place of a span of bytes. */
export interface Edit extends Span {
  /** A string takes less memory than a buffer, and one edit is kept for each page of the archive. */
  latin1: string;
}

export interface Upgrade {
  /** Pairs of an attribute as written and the relative URL that it means. Undefined if nothing needs repair. */
  fixes?: [string, string][];
  /** In source order. */
  deadScripts: Span[];
}

/** Our tag for the page at `path`. It is pure ASCII, so it fits any encoding. */
export function scriptTag(path: string, fixes?: Upgrade['fixes']): string {
  const json = JSON.stringify(fixes ?? []).replace(
    /[^ -~]|[&<>']/g,
    (sign) => `\\u${sign.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );
  const src = escapeHtml(relativeUrl(path, SCRIPT_PATH));
  const index = escapeHtml(relativeUrl(path, INDEX_PATH));
  return `<script src="${src}" data-archive-url="${index}"${fixes ? ` data-archive-fixes='${json}'` : ''}></script>`;
}

/** The edits that add our script to a page and remove its dead embed scripts, in order. */
export function planEdits(path: string, bytes: Buffer, page: Page, upgrade: Upgrade): Edit[] {
  if (page.isMigrated || !page.hasMarkup || page.text.includes(FORWARDING_MARK)) return [];
  const { encoding, declaration } = page;
  const after = (offset: number): number => byteOffset(bytes, encoding, offset);
  // Counting back from the "<" leaves any escape sequence or broken character before it in place.
  const before = (offset: number): number => after(offset + 1) - encodeAscii('<', encoding).length;

  // Browsers detect UTF-8 in a file on disk, but never over HTTP.
  const needsDeclaration = page.basis === 'source' || (page.basis === 'guess' && encoding === 'utf-8');
  const followsDeclaration = declaration?.isEarly && !needsDeclaration;
  const start = after(followsDeclaration ? Math.max(declaration.end, page.openingEnd) : page.openingEnd);
  const meta = `<meta charset="${encoding}"/>`;
  let markup = (needsDeclaration ? meta : '') + scriptTag(path, upgrade.fixes);
  if (declaration && !declaration.isEarly && page.basis === 'declaration') {
    // Our tag must come before this declaration. If that pushes it past `PRESCAN_BYTES`, a copy goes first.
    const isPushedOut =
      before(declaration.start) < PRESCAN_BYTES && after(declaration.end) + markup.length > PRESCAN_BYTES;
    if (isPushedOut) markup = meta + markup;
  }
  return [
    { start, end: start, latin1: encodeAscii(markup, encoding).toString('latin1') },
    ...upgrade.deadScripts.map((span) => ({ start: before(span.start), end: after(span.end), latin1: '' })),
  ];
}

export function applyEdits(bytes: Buffer, edits: readonly Edit[]): Buffer {
  const parts: Buffer[] = [];
  let position = 0;
  for (const { start, end, latin1 } of edits) {
    parts.push(bytes.subarray(position, start), Buffer.from(latin1, 'latin1'));
    position = end;
  }
  return Buffer.concat([...parts, bytes.subarray(position)]);
}
