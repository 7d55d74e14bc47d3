// What the Wayback Machine adds to a page. Its scripts would send every request back to it.
import type { Span } from './read-page.js';

const IS_REPLAYED =
  /WAYBACK TOOLBAR INSERT|Wayback Rewrite JS Include|__wm\.(init|wombat)|\/_static\/(js|css)\//i;
const FILES = String.raw`(?:archive\.org/includes/\w+\.js|/_static/(?:js/(?:ruffle/ruffle|timestamp|graph-calc|toolbar|auto-complete)\.js|css/)|\b(?:wombat|bundle-playback|playback\.bundle|banner-styles|iconochive)\.(?:js|css))`;
/** "Save page as" puts these among the site's own scripts, so they count only before `HEAD_END`. */
const SAVED_FILES = /_files\/(analytics|athena|ruffle)\.js/i;
const ADDED_FILE = new RegExp(FILES, 'i');
const ADDED_CODE =
  /__wm\.(init|wombat|bt|rw|ajax|pc)\b|archive_analytics|^\s*window\.RufflePlayer\s*=|_wb_wombat\.init|WB_wombat_Init/;
const HEAD_END = /<!--\s*End Wayback Rewrite JS Include/i;
const PIECE =
  /<!--\s*BEGIN WAYBACK TOOLBAR INSERT[^]*?END WAYBACK TOOLBAR INSERT\s*-->|(<script\b[^>]*>)([^]*?)<\/script\s*>|(<link\b[^>]*>)/gi;

/** The bytes of the toolbar, and of the scripts and styles that come with it, in order. */
export function waybackSpans(bytes: Buffer): Span[] {
  const text = bytes.toString('latin1');
  if (!IS_REPLAYED.test(text) || !/wayback|archive\.org|__wm\./i.test(text)) return [];
  const headEnd = text.search(HEAD_END);
  return [...text.matchAll(PIECE)].flatMap(({ 0: piece, 1: script, 2: code = '', 3: link, index }) => {
    const tag = script ?? link;
    const isAdded =
      !tag || ADDED_FILE.test(tag) || ADDED_CODE.test(code) || (index < headEnd && SAVED_FILES.test(tag));
    return isAdded ? { start: index, end: index + piece.length } : [];
  });
}

/** A copy with spaces in place of the spans, so that every other byte and line stays where it is. */
export function blank(bytes: Buffer, spans: readonly Span[]): Buffer {
  const copy = spans.length > 0 ? Buffer.from(bytes) : bytes;
  for (const { start, end } of spans)
    copy.write(bytes.toString('latin1', start, end).replace(/[^\r\n]/g, ' '), start, 'latin1');
  return copy;
}
