import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { messageOf } from '../../../runtime/diagnostics.js';
import type { Writer } from '../../output/writer.js';
import { openSource } from '../../source.js';
import type { Entry, LightOutcome } from '../../survey/entries.js';
import type { Problems } from '../../survey/problems.js';
import type { Survey } from '../../survey/survey.js';
import { complain, count, say, showProgress } from '../../terminal.js';
import type { Shard } from '../../shard.js';
import { ExportBrowser } from '../browser.js';
import { describeBytes } from '../messages.js';
import { lightList, posterList, withAttribute, withPosters } from './poster-attribute.js';
import { PosterMaker } from './poster-maker.js';
import { PosterStore } from './stored-posters.js';

export interface PosterOptions {
  /** Undefined opens no browser, and only puts an earlier run's posters back on the pages. */
  chromium?: string;
  /** Examines each movie too, and records those for which a recording can stand. */
  light?: boolean;
  shard?: Shard;
  stamp: string;
  /** The source is itself a migrated archive, whose pages may name posters that are not carried over. */
  wasMigrated: boolean;
}

async function makePosters(
  pages: string[],
  { chromium, light = false }: PosterOptions,
  store: PosterStore,
  writer: Writer,
  problems: Problems,
): Promise<void> {
  const site = await openSource(writer.root, {});
  await ExportBrowser.use(chromium!, site, async (browser) => {
    try {
      await browser.launch();
    } catch (error) {
      // Only a warning: the archive is already written, and the report should be too.
      complain(`No posters were made, because ${chromium} failed: ${messageOf(error).split('\n')[0]}`);
      return problems.add(
        'warning',
        'no-poster',
        '.',
        'No posters were made, because the browser did not start.',
      );
    }
    const maker = new PosterMaker(browser, store, problems, light);
    await showProgress(light ? 'Recording' : 'Posters', pages, (page) => maker.addPage(page));
  });
}

function lightLine(outcomes: readonly LightOutcome[]): string {
  const sizes = outcomes.flatMap(({ plays, bytes }) => (plays === 'recording' ? bytes : []));
  const cost =
    sizes.length > 0 ? `, for at most ${describeBytes(sizes.reduce((a, b) => Math.max(a, b)))} each` : '';
  return `Light banners: ${sizes.length} of ${count(outcomes.length, 'movie')}${cost}. The report says why, for each.`;
}

/** `migrate --posters` and `--light`: saves a still or a recording of each movie, and names it on the movie's pages and in its entry. */
export async function addPosters(
  { entries, problems }: Survey,
  writer: Writer,
  options: PosterOptions,
): Promise<void> {
  const { chromium, shard = { index: 1, count: 1 }, stamp, wasMigrated } = options;
  const store = await PosterStore.open(writer, stamp);
  if (!chromium && !store.exists && !wasMigrated) return;
  if (store.outdated > 0 && !chromium)
    complain(
      `Removed ${count(store.outdated, 'poster')} whose movie or page has changed. Add --posters to make new ones.`,
    );

  // A script may put a movie's name together, so a page that is known to embed none may still do so.
  const pages = entries.filter(
    (entry) => (entry.kind === 'page' || entry.pageIsGenerated) && store.has(entry.page!),
  );
  const share = pages.filter((_, index) => index % shard.count === shard.index - 1).map(({ page }) => page!);
  const wanted = chromium ? share.filter((page) => !store.isDone(page, options.light === true)) : [];
  if (wanted.length > 0) await makePosters(wanted, options, store, writer, problems);
  store.removeUnused();

  const byPath = new Map(entries.map((entry): [string, Entry] => [entry.path, entry]));
  const pictures = new Set<string>();
  const looks = new Map<string | undefined, LightOutcome>();
  for (const entry of pages) {
    const page = entry.page!;
    const posters = store.postersOn(page);
    for (const { picture, shows, look, light } of posters.toSorted((a, b) => b.area - a.area)) {
      pictures.add(picture);
      for (const shown of [entry, ...shows.flatMap((path) => byPath.get(path) ?? [])])
        shown.poster ??= picture;
      const movie = byPath.get(shows[0]!);
      if (!light || !movie || looks.has(look)) continue;
      looks.set(look, {
        page,
        plays: light.recording ? 'recording' : 'emulator',
        reason: light.reason,
        bytes: light.bytes,
      });
      (movie.light ??= []).push(looks.get(look)!);
    }
    const bytes = readFileSync(join(writer.root, page));
    const changed = withAttribute(
      withPosters(bytes, posterList(page, posters)),
      'data-light',
      lightList(page, posters),
    );
    if (!changed.equals(bytes)) await writer.write(page, changed);
  }
  if (chromium) say(`The archive has ${count(pictures.size, 'poster')}.`);
  if (options.light) say(lightLine([...looks.values()]));
}
