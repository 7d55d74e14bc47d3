import type { Entry } from '../survey/entries.js';
import { plays } from '../survey/status.js';
import { count } from '../terminal.js';
import { openWebFiles } from '../web-files.js';
import type { MigrateOptions } from './options.js';

/** 1.6 Mbit/s, the slow line of our benchmark. */
const BYTES_A_SECOND = 200_000;
/** Generous sizes of a still and of a recording, with our scripts. */
const POSTER_BYTES = 100_000;
const RECORDING_BYTES = 400_000;

/** Only playing a movie shows whether a recording can stand for it. Small ones of an ad's shape mostly can. */
function looksLikeBanner({ clickTags, width = 0, height = 0, bytes }: Entry): boolean {
  const [short, long] = [Math.min(width, height), Math.max(width, height)];
  return bytes <= 500_000 && (clickTags !== undefined || (short <= 300 && long <= 1000));
}

function describeWait(bytes: number): string {
  return `${(bytes / 1e6).toFixed(1)} MB, or ${count(Math.ceil(bytes / BYTES_A_SECOND), 'second')}`;
}

/** Suggests the options that would shorten a visitor's wait, with what they should save. */
export function adviceLines(entries: readonly Entry[], { light, posters }: MigrateOptions): string[] {
  const byPath = new Map(entries.map((entry) => [entry.path, entry]));
  const waiting = entries.filter(
    (entry) =>
      (entry.kind === 'page' || entry.pageIsGenerated) && entry.playback === 'emulated' && plays(entry),
  );
  const moviesOf = (entry: Entry): Entry[] =>
    entry.kind === 'page' ? entry.embeds.flatMap((path) => byPath.get(path) ?? []) : [entry];
  const banners = waiting.filter((entry) => moviesOf(entry).every(looksLikeBanner));
  const blank = waiting.filter(({ poster }) => !poster);
  const suggestions = [
    !light &&
      banners.length > 0 &&
      `--light may play ${count(banners.length, 'page')} of small banners without it: about ${describeWait(RECORDING_BYTES)}.`,
    !light &&
      !posters &&
      blank.length > 0 &&
      `--posters shows a still on ${count(blank.length, 'page')} after about ${describeWait(POSTER_BYTES)}.`,
  ].filter((line) => line !== false);
  const core = openWebFiles()
    .list()
    .find(({ path }) => path.endsWith('.wasm.gz'));
  if (!core || suggestions.length === 0) return [];
  return [
    `A first visit to ${count(waiting.length, 'page')} waits for the emulator: ${describeWait(core.size)} on a slow phone line.`,
    ...suggestions.map((line) => `  ${line}`),
  ];
}
