import type { MovieDescription } from '../movie-description.js';
import { statusFailure } from '../network/watched-fetch.js';
import { LIGHT_FORMAT, LIGHT_VERSION, type LightBanner, type LightEmbed, paramsOf } from './format.js';

/** How far a box may be from the recorded shape, since layout rounds. */
const SHAPE_TOLERANCE = 0.03;

/** A box that its page hides has no size yet, and is taken to be as it was recorded. */
function fitsBox({ width, height, scales }: LightEmbed, { clientWidth, clientHeight }: HTMLElement): boolean {
  if (clientWidth === 0 || clientHeight === 0) return true;
  const [across, down] = [clientWidth / width, clientHeight / height];
  return (scales ? [across / down] : [across, down]).every((ratio) => Math.abs(ratio - 1) <= SHAPE_TOLERANCE);
}

/** The URL of the light banner that our script tag lists for exactly this embed. */
export function findBanner(description: MovieDescription, box: HTMLElement): string | undefined {
  const json = document.querySelector('script[data-light]')?.getAttribute('data-light') ?? '[]';
  // Not the base URI: an old page's <base> may name a dead host.
  const resolve = (url: string): string => new URL(url, document.URL).href;
  const matches = (JSON.parse(json) as LightEmbed[]).filter(
    (embed) =>
      resolve(embed.url) === description.url.split('#')[0] &&
      embed.flashVars === description.flashVars &&
      embed.params === paramsOf(description) &&
      fitsBox(embed, box),
  );
  const found = matches.find(({ width }) => width === box.clientWidth) ?? matches[0];
  return found && resolve(found.banner);
}

export async function loadBanner(url: string, signal: AbortSignal): Promise<LightBanner> {
  const response = await fetch(url, { signal });
  if (!response.ok) throw statusFailure(response.status, url);
  const banner = (await response.json()) as LightBanner;
  if (banner.format !== LIGHT_FORMAT || banner.version > LIGHT_VERSION)
    throw new Error('This release does not know its format.');
  for (const { areas } of banner.links) for (const area of areas) area.url = new URL(area.url, url).href;
  return banner;
}
