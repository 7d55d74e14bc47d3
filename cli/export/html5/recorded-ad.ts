import type { Course } from '../../../runtime/light/format.js';
import type { SheetBanner } from '../../../runtime/light/sheet-format.js';
import { describeBytes } from '../messages.js';
import { type Ad, AD_PAGE, recordedAdPage } from './ad-page.js';
import { errorOfSheets, makeSheets, type SheetQuality, type Sheets } from './sprite-sheets.js';
import type { TiledFrames } from './tiled-frames.js';
import { MAX_AD_FILES, type ZipFile, zipOf } from './zip.js';

/** From the best to the least that is still legible and still moves. */
export const QUALITIES: readonly SheetQuality[] = [
  { maxFrameRate: 30, jpeg: [85, 60], tolerance: [1.5, 4] },
  { maxFrameRate: 20, jpeg: [80, 50], tolerance: [2, 5] },
  { maxFrameRate: 15, jpeg: [75, 40], tolerance: [2.5, 7] },
  { maxFrameRate: 12.5, jpeg: [70, 32], tolerance: [3, 9] },
  { maxFrameRate: 10, jpeg: [62, 26], tolerance: [3.5, 11] },
];
/** The root of the mean squared difference of the worst frame. Beyond it, text is hard to read. */
const MAX_ERROR = 12;
/** The most that ad networks take. Without `--max-size`, quality is lowered to fit it, where that is enough. */
const USUAL_MAX_BYTES = 600_000;

export interface RecordedAd extends Pick<Ad, 'title' | 'clickUrl'> {
  course: Course;
  frames: TiledFrames;
  backup: Uint8Array;
  /** The source of runtime/light/ad-player.ts, as built. */
  player: string;
}

export interface PackedAd {
  zip: Uint8Array;
  fileCount: number;
  notes: string[];
}

function filesOf(
  { course, backup, player, title, clickUrl }: RecordedAd,
  { files, steps }: Sheets,
): ZipFile[] {
  const sheets = files.map((kind, index) =>
    kind.map((bytes, at): ZipFile => [`${index ? 'moving' : 'still'}-${at + 1}.jpg`, bytes]),
  );
  const [still, moving] = sheets.map((kind) => kind.map(([name]) => name));
  const banner: SheetBanner = { ...course, sheets: [still!, moving!], steps };
  const page = recordedAdPage({ ...course, title, clickUrl, backup: 'backup.jpg' }, banner, player);
  return [[AD_PAGE, Buffer.from(page)], ['backup.jpg', backup], ...sheets.flat()];
}

function lossOf({ frameRate }: Course, sheets: Sheets, { jpeg }: SheetQuality): string[] {
  const figure = (value: number): number => Number(value.toFixed(1));
  const [best] = QUALITIES;
  return [
    ...(sheets.frameRate < frameRate
      ? [`${figure(sheets.frameRate)} of its ${figure(frameRate)} frames a second`]
      : []),
    ...(jpeg === best!.jpeg
      ? []
      : [
          `JPEG quality ${jpeg[0]} instead of ${best!.jpeg[0]} (${jpeg[1]} instead of ${best!.jpeg[1]} in motion)`,
        ]),
  ];
}

/** The best zip of a recording that fits. Throws if none does. */
export function packRecordedAd(ad: RecordedAd, maxBytes?: number): PackedAd {
  const limit = maxBytes ?? USUAL_MAX_BYTES;
  let smallest: PackedAd | undefined;
  for (const quality of QUALITIES) {
    const sheets = makeSheets(ad.frames, ad.course, quality);
    const files = filesOf(ad, sheets);
    if (files.length > MAX_AD_FILES) continue;
    if (errorOfSheets(sheets, ad.frames) > MAX_ERROR) break;
    const loss = lossOf(ad.course, sheets, quality).join(' and ');
    smallest = {
      zip: zipOf(files),
      fileCount: files.length,
      notes: loss ? [`To be smaller, it has ${loss}.`] : [],
    };
    if (smallest.zip.length <= limit) return smallest;
  }
  const advice = 'Export a video (.mp4) instead';
  if (!smallest)
    throw new Error(
      `No recording of it in ${MAX_AD_FILES} pictures comes close enough to the movie. ${advice}, or add --emulator.`,
    );
  const least = describeBytes(smallest.zip.length);
  if (maxBytes)
    throw new Error(
      `It does not fit ${describeBytes(maxBytes)}: below ${least} it would be blurred or jerky. ${advice}, or raise --max-size.`,
    );
  smallest.notes.push(`Most ad networks refuse a zip of more than ${describeBytes(limit)}. ${advice}.`);
  return smallest;
}
