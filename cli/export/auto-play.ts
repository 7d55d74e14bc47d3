import type { Click, Started } from '../../runtime/export/protocol.js';
import { EndingWatch } from './ending.js';
import type { SteppedPage } from './stepped-page.js';

/** A movie that waits for Play has come to that point by now. */
const MAX_OPENING_SECONDS = 15;
/** Long enough for a movie to show that it has stopped after such an opening. */
const MAX_WATCH_SECONDS = MAX_OPENING_SECONDS + 5;
/** How long the waiting picture shows before the press. */
const PAUSE_SECONDS = 0.5;
/** For buttons to lose their highlight. */
const CALM_SECONDS = 1;
const TRIAL_SECONDS = 5;
const MAX_LISTED = 6;

const written = ({ x, y, at }: Click): string => `--click ${x},${y}@${at}`;

/**
 * Finds the click that gets a waiting movie going. Looking for buttons runs their scripts, so the page is of no use
 * afterwards. The note tells the user what was found.
 */
export async function findPlayClick(
  page: SteppedPage,
  { banner, frameRate }: Started,
): Promise<{ click?: Click; note?: string }> {
  if (banner) return {};
  const seen = new Set<string>();
  let frame = 0;
  let hasSounded = false;
  const watch = new EndingWatch(frameRate, MAX_WATCH_SECONDS);
  let ending;
  let lastNew = 0;
  for (; !ending; frame++) {
    const { picture, sound, ...step } = await page.frameAt(frame / frameRate, true);
    if (!seen.has(picture.id)) lastNew = frame;
    seen.add(picture.id);
    hasSounded ||= sound.length > 0;
    // Music may play while a movie waits.
    ending = watch.add({ ...step, picture: picture.id, soundUntil: 0 });
  }
  const waitsFrom = (ending.reason === 'stops' && seen.size === 1 ? lastNew : ending.frames) / frameRate;
  if (ending.reason === 'removed') return {};
  if (ending.reason === 'limit' || waitsFrom > MAX_OPENING_SECONDS)
    return { note: 'It does not stand still at its start, so --auto-play pressed nothing.' };

  const at = Number((waitsFrom + PAUSE_SECONDS).toFixed(1));
  const clicks = (await page.script.call('findButtons')).map((point) => ({ ...point, at }));
  if (clicks.length === 0)
    return { note: '--auto-play found no button that shows a hand. --click presses any place.' };
  if (clicks.length > 1) {
    const choices = clicks.slice(0, MAX_LISTED).map(written).join(' or ');
    return { note: `It has ${clicks.length} buttons, so --auto-play pressed none. Choose one: ${choices}.` };
  }

  const click = { ...clicks[0]!, leaves: true };
  for (const end = frame + CALM_SECONDS * frameRate; frame < end; frame++)
    seen.add((await page.frameAt(frame / frameRate)).picture.id);
  await page.script.call('click', [{ ...click, at: frame / frameRate }]);
  for (const end = frame + TRIAL_SECONDS * frameRate; frame < end; frame++) {
    const { picture, sound } = await page.frameAt(frame / frameRate, true);
    if (!seen.has(picture.id) || (sound.length > 0 && !hasSounded))
      return { click, note: `--auto-play pressed its only button, as ${written(click)} would.` };
  }
  return {
    note: 'Its only button shows nothing new, like a link or a replay, so --auto-play left it alone.',
  };
}
