import type { Effect } from './effect.js';
import { boink } from './entrances/boink.js';
import { bump } from './entrances/bump.js';
import { dna } from './entrances/dna.js';
import { double } from './entrances/double.js';
import { fiveDirections } from './entrances/five-directions.js';

/** DNA is last because its three letters turn up inside other words. */
export const EFFECTS: readonly Effect[] = [boink, bump, double, fiveDirections, dna];

/** Lower case, without spaces or punctuation. */
export const loosely = (name: string): string => name.toLowerCase().replace(/[^\p{L}\d]/gu, '');

/** The effect that a path such as `texteffects/Effect_Five-Directions2.swf` stands for. */
export function effectForFile(path: string): Effect | undefined {
  const fileName =
    path
      .replace(/[?#].*/s, '')
      .split(/[/\\]/)
      .pop() ?? '';
  const name = loosely(fileName.replace(/%[\da-f]{2}/gi, ''));
  return EFFECTS.find((effect) => effect.fileNames.test(name));
}
