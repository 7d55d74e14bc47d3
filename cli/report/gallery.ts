import { html, type Markup } from '../html.js';
import { type Entry, isStandalone } from '../survey/entries.js';
import type { Problem } from '../survey/problems.js';
import { playIn } from '../portfolio/player-script.js';
import { createPreviews } from '../portfolio/preview-script.js';
import { foldText } from '../text.js';
import { REPORT_HTML } from '../web-files.js';
import { type Card, cardHtml } from './card.js';
import { galleryScript } from './gallery-script.js';
import styles from './gallery.css';
import { overviewOf } from './overview.js';
import { overviewHtml } from './overview-html.js';
import type { Report } from './report.js';

const PAGE_SIZE = 120;
const STYLES_PATH = 'afterflash/report/gallery.css';
const SCRIPT_PATH = 'afterflash/report/gallery.js';

/** Files of their own, so that the gallery needs nothing inline from a host's security policy. */
export const GALLERY_FILES: ReadonlyMap<string, string> = new Map([
  [STYLES_PATH, styles],
  [
    SCRIPT_PATH,
    `(${galleryScript.toString()})(${PAGE_SIZE}, ${foldText.toString()}, (${createPreviews.toString()})(${playIn.toString()}));\n`,
  ],
]);

export interface GalleryOptions {
  heading: string;
  /** The URL of the archive's root. */
  toRoot: string;
  /** Given for the report of a migration, and not for the listing of a served folder. */
  jsonUrl?: string;
}

/** What does not work comes first, and what has nothing to do with Flash last. */
function placeOf(entry: Entry | undefined, problems: Problem[] = []): number {
  if (entry?.status && isStandalone(entry)) return ['broken', 'doubtful', 'works'].indexOf(entry.status);
  return (entry && entry.kind !== 'page') || problems.some(({ topic }) => topic === 'flash') ? 3 : 4;
}

function* cardsOf({ entries, problems }: Report): Generator<Card> {
  const byPath = new Map(entries.map((entry) => [entry.path, entry]));
  const problemsOf = new Map<string, Problem[]>();
  for (const problem of problems) {
    if (!problemsOf.has(problem.file)) problemsOf.set(problem.file, []);
    problemsOf.get(problem.file)!.push(problem);
  }
  const callOut = new Set(problems.flatMap(({ code, file }) => (code === 'absolute-url' ? file : [])));
  const paths = [...new Set([...byPath.keys(), ...problemsOf.keys()])].filter((path) => path !== '.');
  const places = new Map(paths.map((path) => [path, placeOf(byPath.get(path), problemsOf.get(path))]));
  for (const path of paths.sort((a, b) => places.get(a)! - places.get(b)!)) {
    const entry = byPath.get(path);
    const embedded = entry?.embeds.flatMap((it) => byPath.get(it) ?? []) ?? [];
    const ofPage = (entry?.verification ?? byPath.get(entry?.page ?? '')?.verification)?.screenshot;
    const screenshot = entry?.kind === 'page' ? (ofPage ?? entry.poster) : (entry?.poster ?? ofPage);
    yield {
      path,
      entry,
      embedded,
      problems: problemsOf.get(path) ?? [],
      screenshot,
      mayPreview: !callOut.has(entry?.page ?? path),
    };
  }
}

function figures({ summary, entries }: Report): Markup[] {
  const { pages, movies, banners, errors, warnings, drew } = summary;
  const verified = entries.filter(({ verification }) => verification?.hasFlash).length;
  const figure = (label: string, amount: number, mood = '', total?: number): Markup =>
    html`<div class="${amount > 0 ? mood : ''}">
      <dt>${label}</dt>
      <dd>
        ${amount.toLocaleString('en')}${total && html`<small> of ${total.toLocaleString('en')}</small>`}
      </dd>
    </div>`;
  return [
    figure('Pages', pages),
    figure('Movies', movies),
    ...(banners > 0 ? [figure('Presentor banners', banners)] : []),
    ...(verified > 0 ? [figure('Drew in Chromium', drew, 'good', verified)] : []),
    figure('Errors', errors, 'error'),
    figure('Warnings', warnings, 'warning'),
  ];
}

const FILTERS = {
  all: 'All',
  page: 'Pages',
  movie: 'Movies',
  banner: 'Banners',
  'native mixed': 'Native',
  'emulated mixed': 'Emulated',
  'error warning broken doubtful': 'With problems',
  'error broken': 'Errors',
};

function opening(report: Report, { heading, toRoot, jsonUrl }: GalleryOptions): Markup {
  const purpose = jsonUrl ? 'migration report' : 'pages and movies';
  const overview = overviewOf(report, true);
  const filters = Object.entries(FILTERS).map(
    ([marks, label]) =>
      html`<label
        ><input type="radio" name="show" value="${marks}" ${marks === 'all' && 'checked'} />${label}</label
      >`,
  );
  // prettier-ignore
  return html`<!doctype html><html lang="en"><head><meta charset="utf-8">
    <meta name="viewport" content="width=device-width, initial-scale=1">
    <title>${heading}: ${purpose}</title>
    <link rel="stylesheet" href="${toRoot}${STYLES_PATH}"><script defer src="${toRoot}${SCRIPT_PATH}"></script>
    </head><body>
    <header><p class="eyebrow">Afterflash ${purpose}</p><h1>${heading}</h1>
    ${overview.headlines.map((line) => html`<p class="headline">${line}</p>`)}
    <div id="opened-as-file" class="notice" hidden><p><b>Movies cannot play while this report is opened as a file.</b>
      Browsers let them load only from a web server. Run this in the folder where you ran Afterflash, and open the address that it prints with
      <code>${REPORT_HTML}</code> at the end. Or upload the whole folder to your host.</p><p><code id="command"></code></p></div>
    <dl>${figures(report)}</dl></header>
    <main>${overviewHtml(overview, toRoot)}<h2>Pages and movies</h2><form role="search">
      <input id="search" name="search" type="search" aria-label="Search" placeholder="Search names, words, sizes and problems">
      <div role="radiogroup" aria-label="Show">${filters}</div>
    </form><ul id="cards">`;
}

/** A searchable gallery of a report's entries and problems, in pieces. */
export function* galleryHtml(report: Report, options: GalleryOptions): Generator<string> {
  yield opening(report, options).source;
  // Every "<" in a name is escaped, so nothing in a card can end this element.
  const startOfWaiting = '\n</ul><script id="waiting" type="text/plain">';
  let shown = 0;
  for (const card of cardsOf(report)) {
    if (shown++ === PAGE_SIZE) yield startOfWaiting;
    yield `\n${cardHtml(card, options.toRoot)}`;
  }
  if (shown <= PAGE_SIZE) yield startOfWaiting;
  const { jsonUrl } = options;
  // prettier-ignore
  yield html`</script>${shown === 0 && html`<p class="empty">There is no page, movie or Presentor banner here.</p>`}
    <p class="paging" ${shown === 0 && 'hidden'}><span id="status" role="status"></span> <button id="more" hidden>Show more</button></p></main>
    <footer>Made by ${report.generator}. ${jsonUrl && html`<a href="${jsonUrl}">The same report as JSON</a>`}</footer>
    </body></html>`.source;
}
