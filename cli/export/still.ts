import { PNG } from 'pngjs';
import type { Started } from '../../runtime/export/protocol.js';
import type { ExportBrowser } from './browser.js';
import { EndingWatch } from './ending.js';
import type { FramePicture } from './frame-picture.js';
import { scorePicture } from './picture-score.js';
import type { SteppedPage } from './stepped-page.js';

const LOOKS_A_SECOND = 2;
/** Ad networks allowed a banner this long to reach its closing picture. */
const MAX_SEARCH_SECONDS = 15;
/** A later picture must be this much better, so that of equals the first is taken. */
const CLEARLY_BETTER = 1.03;

export interface Still {
  png: Buffer;
  seconds: number;
  /** How far the movie has been played. */
  playedSeconds: number;
}

/** Looks through the opening of a movie, or a banner's first slide, for the moment that shows most. */
async function findStill(page: SteppedPage, { banner }: Started): Promise<Still> {
  const limit = Math.min(banner?.firstSlideSeconds ?? Infinity, MAX_SEARCH_SECONDS);
  const watch = new EndingWatch(LOOKS_A_SECOND, limit);
  let first: FramePicture | undefined;
  let last: { picture: FramePicture; seconds: number; isScored?: boolean } | undefined;
  let best: { picture: FramePicture; seconds: number; score: number } | undefined;
  const consider = ({ picture, seconds }: NonNullable<typeof last>, next: FramePicture): void => {
    const score = scorePicture(picture, first!, next);
    if (!best || score > best.score * CLEARLY_BETTER) best = { picture, seconds, score };
  };

  // What comes before the last click is what the movie showed while it waited.
  const start = page.lastClickAt && page.lastClickAt + 1 / LOOKS_A_SECOND;
  await page.skipTo(start);
  for (let seconds = start; ; seconds += 1 / LOOKS_A_SECOND) {
    const { picture, timeline, isGone } = await page.frameAt(seconds);
    if (last?.picture !== picture) {
      first ??= picture;
      if (last && !last.isScored) consider(last, picture);
      last = { picture, seconds };
    } else if (!last.isScored) {
      consider(last, last.picture);
      last.isScored = true;
    }
    if (!watch.add({ picture: picture.id, timeline, soundUntil: 0, isGone })) continue;
    // Nothing follows the last picture, so it is taken to be moving unless it has been seen to stay.
    if (!last.isScored) consider(last, first!);
    return { png: best!.picture.toPng(), seconds: best!.seconds, playedSeconds: seconds };
  }
}

/** The picture of a started movie at `at` seconds, or at a moment of our choice. */
export async function takeStill(page: SteppedPage, started: Started, at?: number): Promise<Still> {
  if (at === undefined) return findStill(page, started);
  await page.skipTo(at);
  return { png: (await page.frameAt(at)).picture.toPng(), seconds: at, playedSeconds: at };
}

/** A still's PNG is compressed for speed, so even a PNG is encoded again. */
export async function encodeStill(
  browser: ExportBrowser,
  png: Buffer,
  format: 'png' | 'jpg',
  quality = 0.92,
): Promise<Buffer> {
  if (format === 'png') return PNG.sync.write(PNG.sync.read(png), { deflateStrategy: 0 });
  const encoder = await browser.encoder();
  return Buffer.from(await encoder.call('toJpeg', png.toString('base64'), quality), 'base64');
}
