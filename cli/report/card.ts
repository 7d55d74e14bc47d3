import { posix } from 'node:path';
import { encodePath } from '../../runtime/archive/paths.js';
import { folderOf } from '../archive/archive.js';
import { html, type Markup } from '../html.js';
import { type Exhibit } from '../portfolio/exhibits.js';
import type { Entry, LightOutcome, Role } from '../survey/entries.js';
import type { Problem } from '../survey/problems.js';
import { count, listSome } from '../terminal.js';
import { rankOf, STATUS_LABELS } from './overview.js';
import { cureHtml } from './overview-html.js';

/** An entry, or some other file that has problems. */
export interface Card {
  path: string;
  entry?: Entry;
  /** The entries that it embeds. */
  embedded: Entry[];
  problems: Problem[];
  /** A still of the movie, or a screenshot of its page. */
  screenshot?: string;
  /** Its page may be opened unseen to get a picture: that asks no other host for anything. */
  mayPreview: boolean;
}

const KINDS = { page: 'Page', movie: 'Movie', banner: 'Banner' };
const PLAYBACKS = { native: 'Native', emulated: 'Emulated', mixed: 'Native and emulated', none: '' };
const SEVERITIES = { error: 'Error', warning: 'Warning', info: 'Note' };
const ROLES: Record<Role, string> = {
  'express-install': 'Adobe’s updater, which nothing needs',
  part: 'Loaded by another movie',
  library: 'A library for other movies',
};
const OPEN_PROBLEMS = 1;
const LISTED_EMBEDS = 3;

/** The room for a drawing of the stage. */
const FRAME = { width: 260, height: 112 };

function formatBytes(bytes: number): string {
  if (bytes < 1000) return `${bytes} B`;
  return bytes < 999_500 ? `${Math.round(bytes / 1000)} KB` : `${(bytes / 1e6).toFixed(1)} MB`;
}

function isDark(colour: string): boolean {
  const [red, green, blue] = Buffer.from(colour.slice(1), 'hex');
  return 0.3 * red! + 0.59 * green! + 0.11 * blue! < 128;
}

/** Without a screenshot, the stage is drawn in its own shape and colour. */
function sketch(stage: Entry | undefined, label: string): Markup {
  const {
    width = 0,
    height = 0,
    background = stage?.kind === 'banner' ? '#4a3d94' : '#ffffff',
  } = stage ?? {};
  if (width < 1 || height < 1) return html`<span class="sheet">${label}</span>`;
  const scale = Math.min(FRAME.width / width, FRAME.height / height, 1);
  const [across, down] = [width, height].map((side) => Math.max(Math.round(side * scale), 20));
  // prettier-ignore
  return html`<svg width="${across}" height="${down}"><rect width="100%" height="100%" fill="${background}"/><path transform="translate(${across! / 2} ${down! / 2})" d="M-5-7 8 0-5 7z" fill="${isDark(background) ? '#fff' : '#3b3560'}"/></svg>`;
}

/** Presentor's, and movies that have an ad's size, clickTAG or name, or the shape of a strip. */
function isBanner({ kind, role, playback, adSize, clickTags, path, width = 0, height = 0 }: Entry): boolean {
  if (kind !== 'movie' || role) return kind === 'banner';
  const isStrip = Math.min(width, height) >= 30 && Math.max(width / height, height / width) >= 4;
  const isPresentor = playback === 'native' || playback === 'mixed';
  return Boolean(adSize ?? clickTags) || isPresentor || isStrip || /banner/i.test(path);
}

/** The page's script plays the movie over its sketch for a moment, and keeps a still. */
function pictureOf(
  { path, entry, embedded, screenshot, mayPreview }: Card,
  urlOf: (file: string) => string,
): Markup {
  if (screenshot) return html`<img loading="lazy" alt="" src="${urlOf(screenshot)}" />`;
  const area = ({ width = 0, height = 0 }: Entry): number => width * height;
  const [stage] = entry?.kind === 'page' ? embedded.toSorted((a, b) => area(b) - area(a)) : [entry];
  const drawing = sketch(stage, posix.extname(path).slice(1, 6));
  if (!mayPreview || !entry?.page || !stage || area(stage) < 1 || entry.status === 'broken') return drawing;
  const exhibit: Partial<Exhibit> = {
    path: stage.path,
    page: urlOf(entry.page),
    isOwnPage: !entry.pageIsGenerated,
    isLight: stage.playback !== 'emulated',
    width: stage.width,
    height: stage.height,
  };
  return html`<div class="preview" data-exhibit="${JSON.stringify(exhibit)}">${drawing}</div>`;
}

function lightLine({ plays, bytes, reason }: LightOutcome): string {
  return `${plays === 'recording' ? 'Light banner' : 'Emulator'}, ${formatBytes(bytes)}: ${reason}`;
}

function detailsOf({ tool, created, modified, fonts, links, embeddedBy }: Entry): Markup | false {
  const pages = embeddedBy && listSome(embeddedBy, LISTED_EMBEDS);
  const rows = Object.entries({
    'Made with': tool,
    Created: created,
    Modified: modified,
    Fonts: fonts?.join(', '),
    Links: links?.join(' '),
    Pages: pages,
  }).filter(([, value]) => value);
  // prettier-ignore
  return rows.length > 0 && html`<details><summary>Details</summary>${rows.map(([name, value]) => html`<p class="detail"><b>${name}:</b> ${value} </p>`)}</details>`;
}

function factsOf({ entry, embedded }: Card): (string | false | undefined)[] {
  if (!entry) return [];
  const { width, height, adSize, swfVersion, avm, slides } =
    entry.kind === 'page' && embedded.length === 1 ? embedded[0]! : entry;
  return [
    width !== undefined && height !== undefined && `${Math.round(width)} × ${Math.round(height)}`,
    adSize,
    swfVersion !== undefined && `SWF ${swfVersion}`,
    avm && `AVM${avm}`,
    slides !== undefined && count(slides, 'slide'),
    ...(entry.clickTags ?? []),
    entry.encoding !== 'utf-8' && entry.encoding,
    formatBytes(entry.bytes),
  ];
}

function problemItem({ severity, line, message, cure }: Problem): Markup {
  // prettier-ignore
  return html`<li class="${severity}"><b>${SEVERITIES[severity]}${line && `, line ${line}`}:</b> ${message} ${cureHtml(cure)}</li>`;
}

function problemList(problems: Problem[]): Markup | false {
  const isOther = ({ topic }: Problem): number => Number(topic === 'other');
  const sorted = problems.toSorted(
    (a, b) => isOther(a) - isOther(b) || rankOf(a) - rankOf(b) || Number(!a.line) - Number(!b.line),
  );
  const open = sorted.filter((it) => it.severity !== 'info' && !isOther(it)).slice(0, OPEN_PROBLEMS);
  const rest = sorted.slice(open.length);
  const summary = rest.every(({ severity }) => severity === 'info')
    ? count(rest.length, 'note')
    : open.length > 0
      ? `${rest.length} more`
      : count(rest.length, 'other problem');
  // prettier-ignore
  return html`${open.length > 0 && html`<ul class="problems">${open.map(problemItem)}</ul>`}${
    rest.length > 0 && html`<details><summary>${summary}</summary><ul class="problems">${rest.map(problemItem)}</ul></details>`
  }`;
}

/** One line of HTML. `toRoot` is the URL of the archive's root. */
export function cardHtml(card: Card, toRoot: string): string {
  const { path, entry, embedded, problems } = card;
  const urlOf = (file: string): string => toRoot + encodePath(file);
  const kind = entry ? KINDS[entry.kind] : 'File';
  const name = posix.basename(path);
  const playback = entry && PLAYBACKS[entry.playback];
  const drew = entry?.verification?.hasFlash ? entry.verification.drew : undefined;
  const shows = embedded.slice(0, LISTED_EMBEDS).map((it) => posix.basename(it.path));
  if (embedded.length > shows.length) shows.push(`${embedded.length - shows.length} more`);
  const marks = new Set([
    entry?.kind,
    entry && isBanner(entry) ? 'banner' : undefined,
    entry?.playback,
    entry?.status,
    ...problems.map(({ severity }) => severity),
  ]);
  // prettier-ignore
  return html`<li class="card" data-marks="${[...marks].join(' ')}">
    <div class="picture" aria-hidden="true">${pictureOf(card, urlOf)}</div>
    <div class="about">
      <p class="tags"><span class="kind">${kind}</span>
        ${entry?.status && entry.status !== 'works' && html`<span class="${entry.status}">${STATUS_LABELS[entry.status]}</span>`}
        ${playback && html`<span class="${entry.playback}">${playback}</span>`}
        ${drew !== undefined && html`<span class="${drew ? 'drew' : 'blank'}">${drew ? 'Drew' : 'Did not draw'}</span>`}</p>
      <h3><span class="folder">${folderOf(path)}</span>${entry?.page ? html`<a href="${urlOf(entry.page)}">${name}</a>` : name}</h3>
      ${entry?.title && html`<p class="title">${entry.title}</p>`}
      ${entry?.reason && html`<p class="reason ${entry.status}">${entry.reason}</p>`}
      <p class="facts">${factsOf(card).map((fact) => fact && html`<span>${fact}</span> `)}</p>
      ${shows.length > 0 && html`<p class="shows">Shows ${shows.join(', ')}</p>`}
      ${entry?.role && html`<p class="shows">${ROLES[entry.role]}</p>`}
      ${entry?.duplicateOf && html`<p class="shows">Duplicate of ${entry.duplicateOf}</p>`}
      ${[...new Set(entry?.light?.map(lightLine))].map((line) => html`<p class="shows">${line}</p>`)}
      ${entry?.text && html`<p class="words">${entry.text.split('\n').map((line) => html`<span>${line}</span> `)}</p>`}
      ${problemList(problems)} ${entry && detailsOf(entry)}
    </div></li>`.source;
}
