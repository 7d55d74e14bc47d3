import type { Size } from '../../../runtime/export/protocol.js';
import type { LinkArea, Rect } from '../../../runtime/light/format.js';
import type { Pixels } from '../frame-picture.js';
import { Doubt } from './doubt.js';

/** In levels of a channel. A fainter difference is not seen, and one up to `TINT` leaves the picture legible. */
const [FAINT, TINT] = [6, 64];
/** A highlight may glow this many pixels beyond its button. */
const GLOW = 12;
/** The share of the picture that a highlight may change by more than a tint. */
const MAX_HIGHLIGHT = 0.15;

/** So many destinations of a movie's own, side by side, are a site's navigation. */
const MENU_LINKS = 3;
const MAX_LINKS = 40;

const PLAIN_LINK = /^(https?|mailto|tel):/i;

/** How a picture under the pointer differs from the untouched one. `buttons` are in pixels of `box`. */
export function differenceOf(
  touched: Pixels,
  plain: Pixels,
  buttons: readonly Rect[],
  box: Size,
): 'none' | 'highlight' | 'more' {
  const { width, height, data } = touched;
  const other = plain.data;
  const scale = box.width / width;
  let [changed, strong] = [0, 0];
  for (let at = 0; at < data.length; at += 4) {
    let most = 0;
    for (let channel = at; channel < at + 4; channel++)
      most = Math.max(most, Math.abs(data[channel]! - other[channel]!));
    if (most <= FAINT) continue;
    const [x, y] = [((at / 4) % width) * scale, Math.floor(at / 4 / width) * scale];
    const isOnButton = buttons.some(
      ([left, top, across, down]) =>
        x >= left - GLOW && x < left + across + GLOW && y >= top - GLOW && y < top + down + GLOW,
    );
    if (!isOnButton) return 'more';
    changed++;
    if (most > TINT) strong++;
  }
  return changed === 0 ? 'none' : strong <= MAX_HIGHLIGHT * width * height ? 'highlight' : 'more';
}

/** Throws a `Doubt` unless these are a banner's links. `given` are the URLs that it got as clickTAGs. */
export function checkLinks(
  areas: readonly LinkArea[],
  allUrls: ReadonlySet<string>,
  given: readonly string[],
): void {
  if (areas.some(({ url }) => !PLAIN_LINK.test(url))) throw new Doubt('A click on it runs a script.');
  if (areas.filter(({ url }) => !given.includes(url)).length >= MENU_LINKS)
    throw new Doubt(`It is a menu, with ${areas.length} links side by side.`);
  if (allUrls.size > MAX_LINKS) throw new Doubt('Its links differ from click to click.');
}
