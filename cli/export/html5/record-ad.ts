import { readFileSync } from 'node:fs';
import { type Course, frameAfter, STAND_IN_URL } from '../../../runtime/light/format.js';
import type { FramePicture } from '../frame-picture.js';
import { replay } from '../light/film-maker.js';
import { studyMovie, withStandIn } from '../light/study.js';
import type { Embedded } from '../light/trial.js';
import { encodeStill } from '../still.js';
import type { RecordedAd } from './recorded-ad.js';
import { TiledFrames } from './tiled-frames.js';

const BACKUP_QUALITY = 0.7;

/** Studies and records a movie for its zip. Throws a `Doubt` unless a recording can stand for it. */
export async function recordAd(
  given: Embedded,
  clickTags: readonly string[],
  backupSeconds?: number,
): Promise<Omit<RecordedAd, 'title' | 'clickUrl'> & { summary: string }> {
  const { browser } = given;
  const embedded = withStandIn(given, clickTags);
  const study = await studyMovie(embedded);
  const { frameRate, stillFrame, links } = study.course;
  const inZip = (url: string): string =>
    url.includes(new URL(STAND_IN_URL).host) ? STAND_IN_URL : browser.host.referenceOf(url);
  const course: Course = {
    ...study.course,
    stillFrame:
      backupSeconds === undefined
        ? stillFrame
        : frameAfter(study.course, Math.floor(backupSeconds * frameRate + 1e-6)),
    links: links.map(({ frame, areas }) => ({
      frame,
      areas: areas.map((area) => ({ ...area, url: inZip(area.url) })),
    })),
  };
  const frames = new TiledFrames();
  let still!: FramePicture;
  await replay(embedded, course, 1, (picture, frame) => {
    frames.add(picture);
    if (frame === course.stillFrame) still = picture;
  });
  return {
    course,
    frames,
    summary: study.summary,
    backup: await encodeStill(browser, still.toPng(), 'jpg', BACKUP_QUALITY),
    // It is in the same folder as the bundled command.
    player: readFileSync(new URL('ad-player.js', import.meta.url), 'utf8'),
  };
}
