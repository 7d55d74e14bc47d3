import { writeFileSync } from 'node:fs';
import { posix } from 'node:path';
import { zipSync } from 'fflate';
import { foldPath } from '../../../runtime/archive/paths.js';
import type { ArchiveFile } from '../../archive/archive.js';
import { buildIndex } from '../../archive/stored-index.js';
import { isOurPath } from '../../web-files.js';
import type { Job, Outcome } from '../job.js';
import { Visit } from '../host.js';
import { describeBytes } from '../messages.js';
import { MAX_BANNER_SECONDS, MAX_MOVIE_SECONDS } from '../record.js';
import { sizeOf, SteppedPage } from '../stepped-page.js';
import { encodeStill, takeStill } from '../still.js';
import { openSubject, type Subject } from '../subjects.js';
import { bannerContent, movieContent } from './ad-content.js';
import { type Ad, AD_PAGE, adPage } from './ad-page.js';
import { readPageLooks } from './page-looks.js';

const BACKUP_QUALITY = 0.75;
/** The same input then gives the same zip. */
const ZIP_DATE = new Date(2010, 0, 1);

function freeName(stem: string, ending: string, isTaken: (name: string) => boolean): string {
  let name = stem + ending;
  for (let number = 2; isTaken(name); number++) name = `${stem}-${number}${ending}`;
  return name;
}

async function readAll(files: Iterable<[string, ArchiveFile]>): Promise<[string, Uint8Array][]> {
  const read: [string, Uint8Array][] = [];
  for (const [path, file] of files) read.push([path, await file.read()]);
  return read;
}

function zipOf(files: [string, Uint8Array][]): Uint8Array {
  const sorted = files.toSorted(([a], [b]) => (a < b ? -1 : 1));
  return zipSync(Object.fromEntries(sorted), { level: 9, mtime: ZIP_DATE });
}

/** Writes a zip that plays a movie or banner by itself. Its page is played once, to learn which files it needs. */
export async function exportHtml5Banner(
  { browser, options }: Job,
  subject: Subject,
  diskPath: string,
): Promise<Outcome> {
  const { host } = browser;
  const { size, content, files, clickUrl, notes } = await openSubject(
    browser,
    subject,
    async (page, candidate) => {
      const looks = await readPageLooks(page, candidate);
      const { banner } = await page.start(candidate, options);
      const embed = { host, candidate, options };
      return {
        size: sizeOf(candidate),
        ...(await (banner ? bannerContent(embed, banner.url, looks) : movieContent(embed))),
      };
    },
  );
  const ad: Ad = {
    ...size,
    content,
    title: posix.parse(subject.entry.path).name,
    clickUrl: options.clickUrl ?? clickUrl ?? '',
    backup: freeName('backup', '.jpg', (name) => host.site.archive.find(name) !== undefined),
  };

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

  const own = await readAll(
    [...new Map([...visit.siteFiles, ...files])].filter(
      ([path]) => foldPath(path) !== AD_PAGE && !isOurPath(path),
    ),
  );
  const paths = own.map(([path]) => path);
  const videos = new Map([...host.site.videos].filter(([, mp4]) => paths.includes(mp4)));
  const index = buildIndex([...new Set([...paths, ...videos.keys()])], {
    ...host.site,
    videos,
    savedPages: [],
  });
  const texts = [...index, [AD_PAGE, adPage(ad)] as const];
  const code = [
    ...(await readAll(visit.webFiles)),
    ...texts.map(([path, text]): [string, Uint8Array] => [path, Buffer.from(text)]),
  ];
  const backup = await encodeStill(browser, still.png, 'jpg', BACKUP_QUALITY);
  const zip = zipOf([...own, ...code, [ad.backup, backup]]);
  writeFileSync(diskPath, zip);

  if (code.some(([path]) => path.endsWith('.wasm')))
    notes.push(
      `It holds the Ruffle emulator, so at ${describeBytes(zip.length)} ad networks will refuse it. For an ad, export a video (.mp4) instead.`,
    );
  else
    notes.push(
      `Its page and code take ${describeBytes(zipOf(code).length)}. The rest is the banner’s own files and the backup picture.`,
    );
  if (!ad.clickUrl) notes.push('Its clickTag is empty. An ad server sets it, and so does --click-url.');
  return {
    summary: `an HTML5 banner of ${size.width}×${size.height}, ${own.length + code.length + 1} files`,
    notes,
    warnings,
  };
}
