import type { Point } from '../../../runtime/export/probe/protocol.js';
import type { Size } from '../../../runtime/export/protocol.js';
import {
  areasAt,
  frameAfter,
  type LinkArea,
  type LinkChange,
  type Rect,
} from '../../../runtime/light/format.js';
import type { FramePicture } from '../frame-picture.js';
import { Doubt } from './doubt.js';
import { checkLinks, differenceOf } from './link-rules.js';
import type { Trial } from './trial.js';
import type { Watched } from './watch-movie.js';

/** In this time, about 400 places are clicked. */
const ROUND_SECONDS = 1;
const REST_SECONDS = 1.5;
/** How long a highlight may take to fade, and a change of links to be noticed. */
const SETTLE_SECONDS = 2;
/** For a moving button, whose every place counts as its own. */
const MAX_BUTTON_RECTS = 500;

const REACTS = 'Its picture changes with the pointer, a click or a key.';

export interface Tried {
  links: LinkChange[];
  /** A place showed the hand, and a click on it opened nothing. */
  hasDeadButton: boolean;
  hasHighlight: boolean;
}

function middleOf({ rects }: LinkArea): Point {
  const [left, top, width, height] = rects.reduce((a, b) => (b[2] * b[3] > a[2] * a[3] ? b : a));
  return { x: Math.floor(left + width / 2), y: Math.floor(top + height / 2) };
}

/** The middle of each link, and places all over the box. */
function restingPlaces(areas: readonly LinkArea[], { width, height }: Size): Point[] {
  const spread = [
    [0.8, 0.8],
    [0.2, 0.3],
    [0.5, 0.5],
    [0.8, 0.2],
    [0.2, 0.8],
  ] as const;
  return [
    ...areas.map(middleOf),
    ...spread.map(([across, down]) => ({ x: width * across, y: height * down })),
  ];
}

const namesOf = (areas: readonly LinkArea[]): string =>
  areas
    .map(({ url }) => url)
    .sort()
    .join('\n');

/**
 * Plays a movie again while clicking all over it, resting the pointer on it and pressing keys. Throws a `Doubt` unless
 * all that this does is to open links and to highlight their buttons.
 */
export async function tryPointer(
  trial: Trial,
  { pictures, loopFrom, traits, files }: Watched,
  box: Size,
  options: { givenUrls: readonly string[]; allowsDeadButton: boolean },
): Promise<Tried> {
  const course = { frames: pictures.length, loopFrom };
  const tried: Tried = { links: [], hasDeadButton: false, hasHighlight: false };
  const urls = new Set<string>();
  const buttons: Rect[] = [];
  let areas: LinkArea[] = [];

  const compare = (picture: FramePicture, frame: number, mayBeLit: boolean): void => {
    const plain = pictures[frameAfter(course, frame)]!;
    const difference = picture === plain ? 'none' : differenceOf(picture, plain, buttons, box);
    // Until it is known where its buttons lead, it is not known what counts as their highlight.
    if (difference === 'none' || tried.hasDeadButton) return;
    if (difference === 'more' || !mayBeLit || traits.namesPointer) throw new Doubt(REACTS);
    tried.hasHighlight = true;
  };
  const noteAreas = (found: LinkArea[], frame: number): void => {
    areas = found;
    for (const { url } of areas) urls.add(url);
    checkLinks(areas, urls, options.givenUrls);
    buttons.unshift(...areas.flatMap(({ rects }) => rects));
    buttons.splice(MAX_BUTTON_RECTS);
    if (frame < course.frames) tried.links.push({ frame, areas });
  };

  const settling = trial.framesIn(SETTLE_SECONDS);
  for (let turn = 0, unlike = 0; trial.played <= course.frames + settling; turn++) {
    const from = trial.played;
    const places = restingPlaces(areas, box);
    const at = turn % 2 ? places[(turn >> 1) % places.length] : undefined;
    const played = await trial.play(trial.framesIn(REST_SECONDS), {
      at,
      clickShare: trial.framesIn(ROUND_SECONDS),
    });
    tried.hasDeadButton = played.hasDeadButton;
    if (played.hasDeadButton && !options.allowsDeadButton)
      throw new Doubt('It has a button that opens no link.');
    for (const [index, frame] of played.frames.entries()) {
      if (frame.areas) noteAreas(frame.areas, from + index);
      compare(frame.picture, from + index, true);
      const expected = areasAt(tried.links, frameAfter(course, from + index));
      unlike = namesOf(areas) === namesOf(expected) ? 0 : unlike + 1;
      if (unlike >= settling) throw new Doubt('Its links change while its picture repeats.');
    }
  }

  const rest = async (seconds: number, at: Point | undefined, mayBeLit: boolean): Promise<void> => {
    const from = trial.played;
    const { frames } = await trial.play(trial.framesIn(seconds), { at });
    frames.forEach(({ picture }, index) => compare(picture, from + index, mayBeLit));
  };
  for (const at of restingPlaces(areas, box).slice(0, areas.length + 1)) await rest(REST_SECONDS, at, true);
  await rest(SETTLE_SECONDS, undefined, true);
  // A highlight has gone by now, and anything else was a change of state.
  await rest(0.5, undefined, false);
  const extra = [...trial.files.keys()].find((path) => !files.includes(path));
  if (extra) throw new Doubt(`A click on it loads ${extra}.`);
  return tried;
}
