import { parseFlashVars } from '../../../bridge/flash-vars.js';
import { type Course, STAND_IN_URL } from '../../../runtime/light/format.js';
import { presentorDocumentNames } from '../../../runtime/swf/presentor-movie.js';
import { parseUrl } from '../../../runtime/url.js';
import { readMovie } from '../../archive/read-movie.js';
import { count } from '../../terminal.js';
import type { FramePicture } from '../frame-picture.js';
import { scorePicture } from '../picture-score.js';
import { sizeOf } from '../stepped-page.js';
import { Doubt } from './doubt.js';
import { traitsOf } from './movie-traits.js';
import { type Embedded, Trial } from './trial.js';
import { type Tried, tryPointer } from './try-pointer.js';
import { type Watched, watchMovie } from './watch-movie.js';

/** In square pixels. The largest standard banner, 970 by 250, has half as many. */
const MAX_AREA = 500_000;
/** Trials draw a small picture, which is faster. Halving keeps most sizes whole, so that no rounding comes into it. */
const MAX_TRIAL_AREA = 50_000;
const TRIAL_SCALES = [0.5, 0.25];

const UNTOUCHABLE: Tried = { links: [], hasDeadButton: false, hasHighlight: false };

/** A movie for which a recording can stand. */
export interface Study {
  course: Course;
  /** Its picture grows and shrinks with its box. */
  scales: boolean;
  /** A sentence on what it does. */
  summary: string;
}

/** Gives the movie the stand-in URL under each of these names. */
export function withStandIn(embedded: Embedded, clickTags: readonly string[]): Embedded {
  const pairs = clickTags.map((name) => `${name}=${encodeURIComponent(STAND_IN_URL)}`);
  const flashVars = [embedded.appearance.flashVars, ...pairs].filter(Boolean).join('&');
  return { ...embedded, appearance: { ...embedded.appearance, flashVars } };
}

/** Rounding can leave the outermost pixels of an opaque movie partly clear. */
function hasAlpha({ width, height, data }: FramePicture): boolean {
  for (let y = 1; y < height - 1; y++)
    for (let x = 1; x < width - 1; x++) if (data[(y * width + x) * 4 + 3]! < 250) return true;
  return false;
}

/** A banner that stops has its message on its last frame, unless it has faded out. */
function stillFrameOf({ pictures, loopFrom }: Watched, frameRate: number): number {
  const step = Math.ceil(frameRate / 2);
  const scoreOf = (frame: number): number =>
    scorePicture(pictures[frame]!, pictures[0]!, pictures[Math.min(frame + step, pictures.length - 1)]!);
  const last = pictures.length - 1;
  let best = { frame: last, score: scoreOf(last) * (loopFrom === undefined ? 2 : 0.5) };
  for (let frame = 0; frame < last; frame += step) {
    const score = scoreOf(frame);
    if (score > best.score) best = { frame, score };
  }
  return best.frame;
}

function summaryOf({ frames, frameRate, loopFrom, links }: Course, { hasHighlight }: Tried): string {
  const seconds = Number((frames / frameRate).toFixed(1));
  const motion =
    frames === 1 ? 'stands still' : `${loopFrom === undefined ? 'stops' : 'loops'} after ${seconds} s`;
  const urls = new Set(links.flatMap(({ areas }) => areas.map(({ url }) => url)));
  const lost = hasHighlight ? ' Its hover highlight is lost.' : '';
  return `It ${motion}, and has ${urls.size > 0 ? count(urls.size, 'link') : 'no link'}.${lost}`;
}

/** Examines and plays a movie. Throws a `Doubt` unless a recording can stand for it. */
export async function studyMovie(embedded: Embedded): Promise<Study> {
  const { browser, candidate, appearance } = embedded;
  const { flashVars, play, stage } = candidate.description!;
  const box = sizeOf(candidate);
  const file = browser.host.fileAt(candidate.url);
  if (!file) throw new Doubt('It is not a file of the archive.');
  if (!play) throw new Doubt('Its page does not let it start by itself.');
  if (box.width * box.height > MAX_AREA) throw new Doubt('It is larger than a banner.');
  const swf = await readMovie(file);
  if (presentorDocumentNames(swf)) throw new Doubt('It is a Presentor banner.');
  const own = traitsOf(swf);

  const scale = TRIAL_SCALES.find((it) => box.width * box.height * it ** 2 <= MAX_TRIAL_AREA)!;
  const [watched, frameRate] = await Trial.run(
    embedded,
    scale,
    async (trial) => [await watchMovie(trial, own, [file.path]), trial.frameRate] as const,
  );
  const { traits, pictures, loopFrom } = watched;

  const given = parseFlashVars(
    [new URL(candidate.url).search.slice(1), flashVars, appearance.flashVars].filter(Boolean).join('&'),
  );
  const unset = traits.clickTags.filter((name) => !given[name]);
  const givenUrls = [
    STAND_IN_URL,
    ...traits.clickTags.flatMap((name) => parseUrl(given[name] ?? '')?.href ?? []),
  ];
  const tryAs = (movie: Embedded, allowsDeadButton: boolean): Promise<Tried> =>
    Trial.run(
      movie,
      scale,
      (trial) => tryPointer(trial, watched, box, { givenUrls, allowsDeadButton }),
      watched.byId,
    );
  const hasLink = ({ links }: Tried): boolean => links.some(({ areas }) => areas.length > 0);
  const tried = traits.isInert ? UNTOUCHABLE : await tryAs(embedded, unset.length > 0);
  // A button that leads nowhere is harmless if all that it lacks is a clickTAG.
  const isUnclear = tried.hasDeadButton || (traits.hasButton && !hasLink(tried));
  if (isUnclear && !(unset.length > 0 && hasLink(await tryAs(withStandIn(embedded, unset), false))))
    throw new Doubt('It has a button, and no click was seen to open a link.');

  const course: Course = {
    ...box,
    frameRate,
    frames: pictures.length,
    loopFrom,
    links: tried.links,
    stillFrame: stillFrameOf(watched, frameRate),
    hasAlpha: [...new Set(pictures)].some(hasAlpha),
  };
  return {
    course,
    scales: stage.scale !== 'noscale' && !traits.laysItselfOut,
    summary: summaryOf(course, tried),
  };
}
