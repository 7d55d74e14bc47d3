import { writeFileSync } from 'node:fs';
import { posix } from 'node:path';
import type { Diagnostic } from '../../../bridge/events.js';
import { foldPath } from '../../../runtime/archive/paths.js';
import type { ArchiveFile } from '../../archive/archive.js';
import { buildIndex } from '../../archive/stored-index.js';
import { isOurPath } from '../../web-files.js';
import type { Job, Outcome } from '../job.js';
import { Visit } from '../host.js';
import { Doubt } from '../light/doubt.js';
import type { Embedded } from '../light/trial.js';
import { describeBytes } from '../messages.js';
import { MAX_BANNER_SECONDS, MAX_MOVIE_SECONDS } from '../record.js';
import { sizeOf, SteppedPage } from '../stepped-page.js';
import { encodeStill, takeStill } from '../still.js';
import { openSubject, type Subject } from '../subjects.js';
import { bannerContent, movieContent } from './ad-content.js';
import { type Ad, AD_PAGE, adPage } from './ad-page.js';
import { PACKED_SCRIPT, packRefusedFiles } from './packed-files.js';
import { readPageLooks } from './page-looks.js';
import { recordAd } from './record-ad.js';
import { type PackedAd, packRecordedAd } from './recorded-ad.js';
import { AD_FILE, MAX_AD_FILES, type ZipFile, zipOf } from './zip.js';

const BACKUP_QUALITY = 0.75;

function freeName(stem: string, ending: string, isTaken: (name: string) => boolean): string {
  let name = stem + ending;
  for (let number = 2; isTaken(name); number++) name = `${stem}-${number}${ending}`;
  return name;
}

async function readAll(files: Iterable<[string, ArchiveFile]>): Promise<ZipFile[]> {
  const read: ZipFile[] = [];
  for (const [path, file] of files) read.push([path, await file.read()]);
  return read;
}

/** What keeps an ad network from taking a zip of a banner, as sentences. */
function obstaclesIn(files: readonly ZipFile[]): string[] {
  const refused = files.flatMap(([path]) => (AD_FILE.test(path) ? [] : path));
  return [
    ...(refused.length > 0
      ? [
          `Many ad networks refuse video and sound, such as its ${refused[0]}. For those, export a video (.mp4).`,
        ]
      : []),
    ...(files.length > MAX_AD_FILES ? [`Many ad networks refuse more than ${MAX_AD_FILES} files.`] : []),
  ];
}

/** A zip in which a movie or banner plays as itself. Its page is played once, to learn which files it needs. */
async function packOriginal(
  { browser, options }: Job,
  ad: Ad,
  files: Map<string, ArchiveFile>,
): Promise<PackedAd & { warnings: Diagnostic[] }> {
  const { host } = browser;
  const { content } = ad;
  const visit = (host.visit = new Visit());
  for (const [path, file] of files) visit.added.set(path, file);
  visit.added.set(AD_PAGE, adPage(ad));
  const { still, warnings } = await SteppedPage.use(browser, AD_PAGE, async (page) => {
    const started = await page.start(
      page.candidates[0]!,
      content.kind === 'banner' ? { background: content.background } : {},
    );
    const still = await takeStill(page, started, options.at);
    await page.skipTo(
      Math.min(started.banner?.seconds ?? MAX_MOVIE_SECONDS, MAX_BANNER_SECONDS),
      still.playedSeconds,
    );
    return { still, warnings: [...page.warnings.values()] };
  });

  const needed = new Map([...visit.siteFiles, ...files]);
  const videos = new Map([...host.site.videos].filter(([, mp4]) => needed.has(mp4)));
  // A banner plays the MP4 that `migrate --transcode` made, and never the FLV.
  const isReplaced = (path: string): boolean => content.kind === 'banner' && videos.has(path);
  const own = await readAll(
    [...needed].filter(([path]) => foldPath(path) !== AD_PAGE && !isOurPath(path) && !isReplaced(path)),
  );
  const paths = own.map(([path]) => path);
  const index = buildIndex([...new Set([...paths, ...videos.keys()])], {
    ...host.site,
    videos,
    savedPages: [],
  });
  const code = [
    ...(await readAll(visit.webFiles)),
    ...[...index].map(([path, text]): ZipFile => [path, Buffer.from(text)]),
  ];
  const hasEmulator = code.some(([path]) => path.includes('.wasm'));
  const page: ZipFile = [AD_PAGE, Buffer.from(adPage(ad, hasEmulator ? undefined : PACKED_SCRIPT))];
  const backup = await encodeStill(browser, still.png, 'jpg', BACKUP_QUALITY);
  const plain: ZipFile[] = [...own, ...code, page, [ad.backup, backup]];
  const all = hasEmulator ? plain : packRefusedFiles(plain);
  const zip = zipOf(all);

  const remedy =
    content.kind === 'banner' && paths.some((path) => /\.flv$/i.test(path))
      ? 'Export it from the result of migrate --transcode, or export a video (.mp4).'
      : 'For an ad, export a video (.mp4) instead.';
  const notes = hasEmulator
    ? [
        `It holds the Ruffle emulator, so at ${describeBytes(zip.length)} ad networks will refuse it. ${remedy}`,
      ]
    : [
        `Its page and code take ${describeBytes(zipOf([...code, page]).length)}. The rest is the banner’s own files and the backup picture.`,
        ...obstaclesIn(all),
      ];
  return { zip, fileCount: all.length, notes, warnings };
}

/** Writes a zip that plays a movie or banner by itself: as a recording, if one can stand for the movie. */
export async function exportHtml5Banner(job: Job, subject: Subject, diskPath: string): Promise<Outcome> {
  const { browser, options } = job;
  const { host } = browser;
  const open: Embedded['open'] = (work) => openSubject(browser, subject, work);
  const { candidate, content, files, clickUrl, notes } = await open(async (page, candidate) => {
    const looks = await readPageLooks(page, candidate);
    const { banner } = await page.start(candidate, options);
    const embed = { host, candidate, options };
    return { candidate, ...(await (banner ? bannerContent(embed, banner.url, looks) : movieContent(embed))) };
  });
  const ad: Ad = {
    ...sizeOf(candidate),
    content,
    title: posix.parse(subject.entry.path).name,
    clickUrl: options.clickUrl ?? clickUrl ?? '',
    backup: freeName('backup', '.jpg', (name) => host.site.archive.find(name) !== undefined),
  };
  const maxBytes = options.maxSize && options.maxSize * 1000;

  let packed: (PackedAd & { warnings?: Diagnostic[] }) | undefined;
  let doubt = '';
  if (content.kind === 'movie' && !options.emulator) {
    const appearance = { background: options.background, flashVars: options.flashVars };
    try {
      const recorded = await recordAd(
        { browser, candidate, appearance, open },
        content.clickTags,
        options.at,
      );
      packed = packRecordedAd({ ...ad, ...recorded }, maxBytes);
      notes.push(`It is a recording, with no emulator. ${recorded.summary}`);
    } catch (error) {
      if (!(error instanceof Doubt)) throw error;
      notes.push((doubt = `No recording can stand for it. ${error.message}`));
    }
  }
  packed ??= await packOriginal(job, ad, files);
  if (maxBytes && packed.zip.length > maxBytes)
    throw new Error(
      `It takes ${describeBytes(packed.zip.length)}, and only a recording of a movie can be made to fit --max-size. ${doubt}`.trim(),
    );
  writeFileSync(diskPath, packed.zip);

  notes.push(...packed.notes);
  if (!ad.clickUrl) notes.push('Its clickTag is empty. An ad server sets it, and so does --click-url.');
  return {
    summary: `an HTML5 banner of ${ad.width}×${ad.height}, ${packed.fileCount} files`,
    notes,
    warnings: packed.warnings ?? [],
  };
}
