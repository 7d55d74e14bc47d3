// The front page of an archive that has none.
import { type Archive, folderOf, nameOf } from '../archive/archive.js';
import { html } from '../html.js';
import type { Entry } from '../survey/entries.js';
import { foldText } from '../text.js';
import { exhibitsOf, isShown } from './exhibits.js';
import { createList } from './list-script.js';
import { portfolioScript } from './page-script.js';
import { playIn } from './player-script.js';
import styles from './portfolio.css';
import { createPreviews } from './preview-script.js';

const INDEX = 'index.html';
/** Where it goes if the archive has a home page of its own. */
const BESIDE_HOME = 'afterflash-portfolio.html';
const STYLES_PATH = 'afterflash/portfolio/portfolio.css';
const SCRIPT_PATH = 'afterflash/portfolio/portfolio.js';
const HOME_NAME = /^(index|default|home|main|start|welcome)/i;
const HOST_FOLDER = /^[^/]+\.[a-z]{2,}(_\d+)?\//i;

export interface Portfolio {
  path: string;
  text: string;
}

/** It names no banner, so the owner may edit it and still get new ones with the next run. */
function portfolioPage(title: string): string {
  // prettier-ignore
  const lines = [
    html`<!doctype html>`,
    html`<html lang="en">`,
    html`<meta charset="utf-8">`,
    html`<meta name="viewport" content="width=device-width, initial-scale=1">`,
    html`<title>${title}</title>`,
    html`<link rel="stylesheet" href="${STYLES_PATH}">`,
    html`<script src="${SCRIPT_PATH}" defer></script>`,
    html`<header>`,
    html`  <div><h1>${title}</h1><p id="count" role="status"></p></div>`,
    html`  <input id="search" type="search" aria-label="Search" placeholder="Search names, sizes and words" autocomplete="off">`,
    html`</header>`,
    html`<main>`,
    html`  <p id="from-disk" hidden>The banners play once this folder is on a web server.</p>`,
    html`  <noscript>This portfolio needs JavaScript.</noscript>`,
    html`  <div id="list"></div><div id="end"></div>`,
    html`</main>`,
    html`<dialog id="viewer" aria-labelledby="name">`,
    html`  <div class="bar"><div><h2 id="name"></h2><p id="details"></p></div><button id="close">All banners</button></div>`,
    html`  <div class="room"><div id="stage" class="banner"></div></div>`,
    html`  <nav class="bar">`,
    html`    <button id="previous">Previous</button><button id="replay">Replay</button><button id="next">Next</button>`,
    html`    <a id="own-page" href="">Open its page</a><p id="position" role="status"></p>`,
    html`  </nav>`,
    html`</dialog>`,
    html`</html>`,
  ];
  return `${lines.map(({ source }) => source).join('\n')}\n`;
}

/** Whether the page at `path` is a site's front page, and not the test page of one banner among many. */
function isHomeOf(path: string, shown: readonly Entry[]): boolean {
  if (shown.every(({ page }) => page === path)) return true;
  const below = shown.filter((entry) => entry.path.startsWith(folderOf(path)));
  return HOME_NAME.test(nameOf(path)) && (HOST_FOLDER.test(path) || below.length * 2 > shown.length);
}

/** The portfolio of a source that is a migrated archive. */
async function portfolioAt(archive: Archive, path: string): Promise<string | undefined> {
  // A page that cannot be read is reported when it is surveyed.
  const text = await archive
    .find(path)
    ?.read()
    .then(String, () => undefined);
  return text?.includes(`src="${SCRIPT_PATH}"`) ? text : undefined;
}

/**
 * Whether an archive gets a portfolio, and where. `home` is the page to which its root would lead otherwise, and
 * `name` is the source's. A `title` asks for one even if there is a home page.
 */
export async function planPortfolio(
  entries: readonly Entry[],
  archive: Archive,
  { home, name, title }: { home?: string; name: string; title?: string },
): Promise<Portfolio | undefined> {
  const shown = entries.filter(isShown);
  const text = portfolioPage(title ?? name.replace(/(\.(zip|tar|tgz|gz|warc|wacz|swf|xml|exe))+$/i, ''));
  for (const path of [INDEX, BESIDE_HOME]) {
    const earlier = await portfolioAt(archive, path);
    if (earlier) return { path, text: title === undefined ? earlier : text };
  }
  if (shown.length === 0) return undefined;
  const hasHome = archive.find(INDEX) !== undefined || (home !== undefined && isHomeOf(home, shown));
  return hasHome && title === undefined ? undefined : { path: hasHome ? BESIDE_HOME : INDEX, text };
}

/** The files that a portfolio's page loads, by path. Ask once the entries have their posters and recordings. */
export function portfolioFiles(entries: readonly Entry[]): Map<string, string> {
  // As one string, so that a later `check` does not take these paths for movies that the page embeds.
  const data = `JSON.parse(${JSON.stringify(JSON.stringify(exhibitsOf(entries)))})`;
  const parts = [data, ...[foldText, playIn, createList, createPreviews].map(String)];
  // Pure ASCII, because some hosts declare another charset for scripts.
  const script = `(${String(portfolioScript)})(${parts.join(',\n')});\n`.replace(
    /[^\0-\x7f]/g,
    (sign) => `\\u${sign.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );
  return new Map([
    [STYLES_PATH, styles],
    [SCRIPT_PATH, script],
  ]);
}
