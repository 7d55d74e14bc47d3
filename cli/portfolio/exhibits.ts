// Chooses the banners of a portfolio, and groups them by folder and campaign.
import { encodePath } from '../../runtime/archive/paths.js';
import { folderOf, groupBy, nameOf } from '../archive/archive.js';
import type { Entry } from '../survey/entries.js';
import { foldText } from '../text.js';

/** One banner, as the portfolio's script gets it. */
export interface Exhibit {
  path: string;
  /** Its folder and its name, without their sizes. Either may be empty. */
  folder: string;
  campaign: string;
  /** Tells it from others of its size in the campaign. */
  variant?: string;
  width: number;
  height: number;
  /** The URL of the page that plays it. */
  page: string;
  /** The page is the archive's own, and may hold more than the banner. */
  isOwnPage?: boolean;
  poster?: string;
  /** It plays natively or from a recording, which is cheap enough for the list. */
  isLight?: boolean;
  background?: string;
  /** Folded, for the search. */
  words: string;
}

/** Flash's own default, for a movie whose stage has no size. */
const DEFAULT_STAGE = { width: 550, height: 400 };
const ROW_HEIGHTS = [400, 150];
const SIZE =
  /(?<!\d)\d{2,4}\s?[x×]\s?\d{2,4}(px)?(?!\d)|(?<![a-z\d])(\d{1,3}kb?|leaderboard|(wide[ _-]?)?skyscraper|mpu|mrec|half[ _-]?page)(?![a-z\d])/gi;
const GENERIC_NAME = /^(ad|banner|main|index|movie|creative|contents)?$/i;

const collator = new Intl.Collator('en', { numeric: true, sensitivity: 'base' });

function withoutSize(name: string): string {
  return name
    .replace(SIZE, ' ')
    .replace(/[\s_-]+|\(\s*\)/g, ' ')
    .trim();
}

/** Whether a client should see it: it plays, and is more than a part or a second copy. */
export function isShown({ kind, role, playback, status, page, path, duplicateOf, poster }: Entry): boolean {
  // A Presentor movie is shown as its banners.
  if (kind === 'page' || role || (kind === 'movie' && playback === 'native')) return false;
  // One player may show other content in each folder, but a movie with a size in its name is one ad.
  const isAd = kind === 'movie' && nameOf(path).search(SIZE) >= 0;
  const isCopy = duplicateOf !== undefined && (isAd || folderOf(duplicateOf) === folderOf(path));
  // A poster shows that it draws, whatever was expected of it.
  const plays = playback !== 'none' && (status !== 'broken' || poster !== undefined);
  return page !== undefined && plays && !isCopy;
}

function exhibitOf(entry: Entry): Exhibit {
  const { path, poster, background, light } = entry;
  const side = (name: 'width' | 'height'): number =>
    entry[name]! >= 1 ? Math.round(entry[name]!) : DEFAULT_STAGE[name];
  const [width, height] = [side('width'), side('height')];
  const name = withoutSize(nameOf(path).replace(/\.\w+$/, ''));
  const words = foldText([path, `${width}x${height}`, entry.adSize, entry.text].join(' ')).split(/\s+/);
  const isRecorded = light?.some(({ page, plays }) => page === entry.page && plays === 'recording');
  return {
    path,
    folder: folderOf(path).split('/').map(withoutSize).filter(Boolean).join(' / '),
    campaign: GENERIC_NAME.test(name) ? '' : name,
    width,
    height,
    page: encodePath(entry.page!),
    isOwnPage: !entry.pageIsGenerated || undefined,
    poster: poster && encodePath(poster),
    isLight: isRecorded || entry.kind === 'banner' || undefined,
    background,
    words: [...new Set(words)].join(' '),
  };
}

/** Puts a folder's campaigns with skyscrapers first, and those of flat banners last, so that rows have no holes. */
function inEvenRows(exhibits: Exhibit[]): Exhibit[] {
  const rowOf = ([tallest]: Exhibit[]): number => ROW_HEIGHTS.filter((it) => tallest!.height < it).length;
  return [...groupBy(exhibits, ({ campaign }) => campaign).values()]
    .sort((a, b) => rowOf(a) - rowOf(b))
    .flat();
}

/** In the order in which they are shown. */
export function exhibitsOf(entries: readonly Entry[]): Exhibit[] {
  const exhibits = entries
    .filter(isShown)
    .map(exhibitOf)
    .sort(
      (a, b) =>
        collator.compare(a.folder, b.folder) ||
        collator.compare(a.campaign, b.campaign) ||
        b.height - a.height ||
        b.width - a.width ||
        collator.compare(a.path, b.path),
    );
  // Names that differ only in case or accents take one spelling, so that they share a heading.
  for (const [index, exhibit] of exhibits.entries()) {
    const previous = exhibits[index - 1];
    for (const key of ['folder', 'campaign'] as const)
      if (previous && collator.compare(previous[key], exhibit[key]) === 0) exhibit[key] = previous[key];
  }
  const twins = groupBy(exhibits, (it) => [it.folder, it.campaign, it.width, it.height].join('\n'));
  for (const same of twins.values()) {
    if (same.length > 1)
      for (const [index, exhibit] of same.entries()) exhibit.variant = `version ${index + 1}`;
  }
  return [...groupBy(exhibits, ({ folder }) => folder).values()].flatMap(inEvenRows);
}
