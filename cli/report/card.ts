import { posix } from 'node:path';
import { encodePath } from '../../runtime/archive/paths.js';
import { folderOf } from '../archive/archive.js';
import { html, type Markup } from '../html.js';
import type { Entry } from '../survey/entries.js';
import type { Problem } from '../survey/problems.js';
import { count } from '../terminal.js';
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
}

const KINDS = { page: 'Page', movie: 'Movie', banner: 'Banner' };
const PLAYBACKS = { native: 'Native', emulated: 'Emulated', mixed: 'Native and emulated', none: '' };
const SEVERITIES = { error: 'Error', warning: 'Warning', info: 'Note' };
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

function factsOf({ entry, embedded }: Card): (string | false | undefined)[] {
  if (!entry) return [];
  const { width, height, swfVersion, avm, slides } =
    entry.kind === 'page' && embedded.length === 1 ? embedded[0]! : entry;
  return [
    width !== undefined && height !== undefined && `${Math.round(width)} × ${Math.round(height)}`,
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
  const { path, entry, embedded, problems, screenshot } = card;
  const urlOf = (file: string): string => toRoot + encodePath(file);
  const kind = entry ? KINDS[entry.kind] : 'File';
  const name = posix.basename(path);
  const playback = entry && PLAYBACKS[entry.playback];
  const drew = entry?.verification?.hasFlash ? entry.verification.drew : undefined;
  const shows = embedded.slice(0, LISTED_EMBEDS).map((it) => posix.basename(it.path));
  if (embedded.length > shows.length) shows.push(`${embedded.length - shows.length} more`);
  const marks = new Set([
    entry?.kind,
    entry?.playback,
    entry?.status,
    ...problems.map(({ severity }) => severity),
  ]);
  const picture = screenshot
    ? html`<img loading="lazy" alt="" src="${urlOf(screenshot)}" />`
    : sketch(
        [entry, ...embedded].find((it) => it?.width),
        posix.extname(path).slice(1, 6),
      );
  // prettier-ignore
  return html`<li class="card" data-marks="${[...marks].join(' ')}">
    <div class="picture" aria-hidden="true">${picture}</div>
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
      ${problemList(problems)}
    </div></li>`.source;
}
