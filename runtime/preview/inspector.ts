import type { Item, Point } from '../presentor/document/model.js';
import { TRANSITIONS } from '../presentor/document/values.js';
import { add, decimal, nameOf, seconds } from './parts.js';

const POINT_VALUES: [label: string, key: keyof Point][] = [
  ['X', 'x'],
  ['Y', 'y'],
  ['X scale', 'scaleX'],
  ['Y scale', 'scaleY'],
  ['Width', 'width'],
  ['Height', 'height'],
  ['Alpha', 'alpha'],
  ['Rotation', 'rotation'],
];

function addPoints(parent: HTMLElement, points: Point[]): void {
  const table = add(parent, 'table');
  const head = add(table, 'tr');
  add(head, 'td');
  for (const name of ['IN', 'START', 'END', 'OUT']) add(head, 'th', '', name).scope = 'col';
  for (const [label, key] of POINT_VALUES) {
    if (points.every((point) => point[key] === undefined)) continue;
    const row = add(table, 'tr');
    add(row, 'th', '', label).scope = 'row';
    points.forEach(({ [key]: value }, index) => {
      const changes = index > 0 && value !== points[index - 1]![key];
      add(row, 'td', changes ? 'changes' : '', value === undefined ? '–' : decimal(value));
    });
  }
}

/** With presets and defaults applied. What does not apply to the item is left out. */
function valuesOf({ type, nodes, phases, file, link, effect, filters }: Item): [string, string][] {
  const [entering, staying, leaving] = phases.map(({ seconds: length, transition }) =>
    length ? `${seconds(length)}, ${TRANSITIONS.find((name) => name.toLowerCase() === transition)}` : '0 s',
  );
  const parameters = new Map([...(effect?.presets ?? []), ...(effect?.own ?? [])]);
  return Object.entries({
    delay: seconds(nodes.delay),
    intime: entering,
    duration: staying,
    outtime: leaving,
    preset: nodes.preset?.join(', '),
    filename: file?.path,
    fontMC: type === 'text' && String(nodes.fontMC),
    textfieldwidth: nodes.textfieldwidth,
    link: link && ('url' in link ? `${link.url} (${link.target})` : `slide ${link.slide}`),
    inmask: nodes.inmask.value,
    outmask: nodes.outmask.value,
    filters: filters.map(({ kind }) => kind.toLowerCase()).join(', '),
    variation: effect?.variationName,
    parameters: [...parameters].map((pair) => pair.join('=')).join(', '),
  }).flatMap(([name, value]): [string, string][] => (value ? [[name, String(value)]] : []));
}

function addSource(parent: HTMLElement, { xml }: Item, problemLines: ReadonlySet<number | undefined>): void {
  const listing = Object.assign(add(parent, 'div', 'source'), { tabIndex: 0 });
  const lines = xml.source.split('\n');
  // The first line has lost its indent, and the last has the same one.
  const indent = lines.length > 1 ? /^\s*/.exec(lines.at(-1)!)![0] : '';
  lines.forEach((text, index) => {
    const line = add(listing, 'div', problemLines.has(xml.line + index) ? 'has-problem' : '');
    add(line, 'span', 'line', String(xml.line + index));
    add(line, 'code', '', text.startsWith(indent) ? text.slice(indent.length) : text);
  });
}

/** Shows an item's line, the values that it plays with, and its XML. */
export function showItem(
  panel: HTMLElement,
  item: Item | undefined,
  problemLines: ReadonlySet<number | undefined>,
): void {
  panel.replaceChildren();
  const heading = add(panel, 'h2', '', item ? '' : 'Item');
  if (!item)
    return void add(
      panel,
      'p',
      'hint',
      'Click an item in the banner or the timeline to see its line and values.',
    );
  add(heading, 'span', 'name', nameOf(item));
  add(heading, 'span', 'badge', `Line ${item.xml.line}`);
  addPoints(panel, item.points);
  const list = add(panel, 'dl');
  for (const [name, value] of valuesOf(item)) {
    add(list, 'dt', '', name);
    add(list, 'dd', '', value);
  }
  addSource(panel, item, problemLines);
}
