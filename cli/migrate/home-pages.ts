// Static hosts show only index.html for a folder. Servers of the time also knew index.htm, Default.asp and more.
import { type Archive, folderOf, groupBy, nameOf } from '../archive/archive.js';
import { MovedFile } from '../archive/moved-file.js';
import { relativeUrl } from '../archive/resolve.js';
import { escapeHtml } from '../html.js';
import { FORWARDING_MARK } from '../pages/upgrade.js';
import type { Entry } from '../survey/entries.js';
import type { Survey } from '../survey/survey.js';
import type { Content, MadeFile } from './write-content.js';

const INDEX = 'index.html';
/** Best first. A crawler saves `index.php` as `index.php.html`. */
const INDEX_NAMES = [/^index\.html?$/i, /^default\.html?$/i, /^(index|default)(\.\w+)?(@.*)?\.[sx]?html?$/i];
const HOME_NAMES = [...INDEX_NAMES, /^(home|main|start|welcome)(page)?\.[sx]?html?$/i];
const HOST_FOLDER = /^[^/]*[a-z\d-]\.[a-z\d][^/]*\//i;

type Page = Pick<Entry, 'path' | 'status'>;

function firstNamed(pages: readonly Page[], names: readonly RegExp[]): Page | undefined {
  return names.map((name) => pages.find(({ path }) => name.test(nameOf(path)))).find(Boolean);
}

/** The pages that lie nearest the root. */
function topOf(pages: readonly Page[]): Page[] {
  const depth = ({ path }: Page): number => path.split('/').length;
  const least = pages.reduce((smallest, page) => Math.min(smallest, depth(page)), Infinity);
  return pages.filter((page) => depth(page) === least);
}

/** A crawl has a folder for each host. Its home is on the one with the most Flash. */
function homeOfCrawl(pages: readonly Page[]): Page | undefined {
  const flashPages = (list: readonly Page[]): number => list.filter(({ status }) => status).length;
  const [site = []] = [...groupBy(pages, ({ path }) => HOST_FOLDER.exec(path)?.[0] ?? '')]
    .flatMap(([host, own]) => (host ? [own] : []))
    .sort((a, b) => flashPages(b) - flashPages(a) || b.length - a.length);
  const top = topOf(site);
  return firstNamed(top, HOME_NAMES) ?? top.find(({ status }) => status) ?? top[0];
}

/** Where a visitor begins if the root has no index page. A loose collection has no such place. */
function homeAmong(pages: readonly Page[], generated: readonly Page[]): Page | undefined {
  const top = topOf(pages);
  if (!top[0] || folderOf(top[0].path)) {
    const home = homeOfCrawl(pages) ?? homeOfCrawl(generated);
    if (home) return home;
  }
  const isOneFolder = top.every(({ path }) => folderOf(path) === folderOf(top[0]!.path));
  return isOneFolder ? (firstNamed(top, HOME_NAMES) ?? (top.length === 1 ? top[0] : undefined)) : undefined;
}

/** The script keeps the query and the fragment, which hold a Flash site's deep links. */
function forwardingPage(path: string, target: string): MadeFile {
  // It is percent-encoded, and so safe between double quotes in markup and script alike.
  const url = relativeUrl(path, target);
  const lines = [
    '<!doctype html>',
    '<meta charset="utf-8">',
    FORWARDING_MARK,
    `<title>${escapeHtml(nameOf(target))}</title>`,
    `<meta http-equiv="refresh" content="1; url=${url}">`,
    `<a href="${url}">Continue</a>`,
    `<script>location.replace("${url}" + location.search + location.hash)</script>`,
  ];
  return { path, text: `${lines.join('\n')}\n`, forwardsTo: target };
}

/** An index.html for each folder whose home page has another name, and for the root. */
export function planHomePages({ entries, edits }: Survey, archive: Archive): Content {
  const pages = entries.filter(({ kind, path }) => kind === 'page' && /\.[sx]?html?$/i.test(path));
  const generated = entries.flatMap(({ page, pageIsGenerated }) => (pageIsGenerated ? { path: page! } : []));
  const folders = groupBy(pages, ({ path }) => folderOf(path));
  const homes = new Map([...folders].map(([folder, own]) => [folder, firstNamed(own, INDEX_NAMES)]));
  homes.set('', homes.get('') ?? homeAmong(pages, generated));
  return [...homes].flatMap(([folder, home]): Content => {
    const path = folder + INDEX;
    const twin = archive.find(path);
    if (!home || twin?.path === path) return [];
    if (twin?.path !== home.path) return [forwardingPage(path, home.path)];
    // A copy of Index.html, because either may replace the other once the folder moves to a disk that ignores case.
    if (edits.has(home.path)) edits.set(path, edits.get(home.path)!);
    return [new MovedFile(path, twin)];
  });
}
