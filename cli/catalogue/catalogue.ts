import { stringify } from 'csv-stringify/sync';
import type { Entry } from '../survey/entries.js';

type Cell = string | number | readonly string[] | undefined;

/** Excel's limit, less room for the apostrophe that keeps a formula text. */
const MAX_CELL_LENGTH = 32_766;

const ROLE_NOTES: Record<string, string> = {
  'express-install': 'Adobe Express Install, which only updated Flash Player',
  'frontpage-note': 'A note of FrontPage’s, which only has a movie’s name',
  part: 'Another movie or a banner loads it',
  library: 'Code or fonts for other movies',
};

function noteOf({ kind, role, playback }: Entry): string | undefined {
  if (role) return ROLE_NOTES[role];
  return kind === 'movie' && playback === 'native'
    ? 'The Presentor engine, which plays a banner’s XML'
    : undefined;
}

/** Spreadsheets and scripts rely on these names. Add new columns at the end. */
const COLUMNS: Record<string, (entry: Entry) => Cell> = {
  path: (it) => it.path,
  kind: (it) => it.kind,
  sha256: (it) => it.sha256,
  bytes: (it) => it.bytes,
  width: (it) => it.width,
  height: (it) => it.height,
  ad_size: (it) => it.adSize,
  swf_version: (it) => it.swfVersion,
  // Excel would take a bare 1/2 for a date.
  actionscript: (it) => it.actionScript && `AS${it.actionScript}`,
  frame_rate: (it) => it.frameRate && Number(it.frameRate.toFixed(2)),
  frames: (it) => it.frameCount,
  seconds: (it) => it.duration && Number(it.duration.toFixed(2)),
  title: (it) => it.title,
  tool: (it) => it.tool,
  created: (it) => it.created,
  modified: (it) => it.modified,
  fonts: (it) => it.fonts,
  links: (it) => it.links,
  text: (it) => it.text,
  embedded_by: (it) => it.embeddedBy,
  status: (it) => it.status,
  reason: (it) => it.reason,
  duplicate_of: (it) => it.duplicateOf,
  note: noteOf,
};

function cellOf(value: Cell): string | number | undefined {
  if (value === undefined || typeof value === 'number') return value;
  const text = (typeof value === 'string' ? value : value.join('\n'))
    .replace(/\r\n?/g, '\n')
    .replace(/[^\P{Cc}\n]/gu, ' ');
  return text.length > MAX_CELL_LENGTH ? `${text.slice(0, MAX_CELL_LENGTH - 1)}…` : text;
}

/** A row for each movie and banner, a line at a time. The byte-order mark tells Excel that it is UTF-8. */
export function* catalogueCsv(entries: readonly Entry[]): Generator<string> {
  const options = { record_delimiter: 'windows', quoted_match: /[\n;]/, escape_formulas: true } as const;
  yield stringify([Object.keys(COLUMNS)], { ...options, bom: true });
  for (const entry of entries.filter(({ kind }) => kind !== 'page'))
    yield stringify([Object.values(COLUMNS).map((read) => cellOf(read(entry)))], options);
}
