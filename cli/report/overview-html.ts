import { encodePath } from '../../runtime/archive/paths.js';
import { html, type Markup } from '../html.js';
import type { Entry } from '../survey/entries.js';
import { count } from '../terminal.js';
import { type CauseGroup, type Item, type Overview, STATUS_LABELS } from './overview.js';

/** The cards and the JSON have the rest. */
const MAX_ITEMS = 25;
const MAX_NAMES = 12;
const MOODS = { broken: 'error', doubtful: 'warning', works: 'good' };

function listOf<T>(items: readonly T[], render: (item: T) => Markup): Markup {
  const rest = items.length - MAX_ITEMS;
  // prettier-ignore
  return html`<ul>${items.slice(0, MAX_ITEMS).map(render)}${rest > 0 && html`<li class="rest">and ${rest.toLocaleString('en')} more, on the cards below</li>`}</ul>`;
}

/** Advice marks commands with backticks. */
export function cureHtml(cure: string): Markup {
  const parts = cure.split('`').map((part, index) => (index % 2 ? html`<code>${part}</code>` : part));
  return html`<span class="cure">${parts}</span>`;
}

function itemHtml({ first: { file, line, message }, places }: Item): Markup {
  // prettier-ignore
  return html`<li>${file !== '.' && html`<span class="place">${file}${line && `:${line}`}</span> `}${message}${places > 1 && html` <span class="rest">and in ${count(places - 1, 'more place')}</span>`}</li>`;
}

function causeHtml({ title, tally, severity, items }: CauseGroup, isOpen: boolean): Markup {
  const cures = new Set(items.slice(0, MAX_ITEMS).map(({ first }) => first.cure));
  // prettier-ignore
  return html`<details class="cause ${severity}" ${isOpen && 'open'}><summary><b>${title}</b> <span>${tally}</span></summary>
    ${listOf(items, itemHtml)}${[...cures].map(cureHtml)}</details>`;
}

function failuresHtml({ status, total, reasons }: Overview['failures'][number], toRoot: string): Markup {
  const link = ({ path, page }: Entry, index: number): Markup =>
    html`${index > 0 && ', '}${page ? html`<a href="${toRoot + encodePath(page)}">${path}</a>` : path}`;
  // prettier-ignore
  return html`<section class="failures ${MOODS[status]}"><h2>${STATUS_LABELS[status]} <span>${total.toLocaleString('en')}</span></h2>
    ${listOf(reasons, ({ reason, entries }) => html`<li>${entries.slice(0, MAX_NAMES).map(link)}${
      entries.length > MAX_NAMES && ` and ${entries.length - MAX_NAMES} more`}<span class="rest">: ${reason}</span></li>`)}</section>`;
}

/** The pages that do not work, then the problems by cause, in the terminal's order. */
export function overviewHtml({ failures, flash, source, notes, other }: Overview, toRoot: string): Markup {
  const isShort = ({ items }: CauseGroup): boolean => items.length <= 5;
  const section = (heading: string, causes: Markup[]): Markup | false =>
    causes.length > 0 &&
    html`<section>
      <h2>${heading}</h2>
      ${causes}
    </section>`;
  // prettier-ignore
  return html`<div class="overview">${failures.map((it) => failuresHtml(it, toRoot))}
    ${section('Problems with Flash', [...flash.map((it) => causeHtml(it, isShort(it))), ...notes.map((it) => causeHtml(it, false))])}
    ${section('About the source', source.map((it) => causeHtml(it, isShort(it))))}
    ${section('Not about Flash', other.map((it) => causeHtml(it, false)))}</div>`;
}
