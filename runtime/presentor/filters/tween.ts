import type { FilterTrack } from '../document/model.js';
import { mix } from '../dom.js';
import type { Moment } from '../motion/pose.js';
import type { Filter } from './primitives.js';

/** The filters that exist at a moment. Switches and keywords take their target as their phase starts. */
export function filtersAt(
  tracks: FilterTrack[],
  { phase, progress }: Pick<Moment, 'phase' | 'progress'>,
): Filter[] {
  return tracks
    .filter(({ first }) => first <= phase + 1)
    .map(({ kind, points }) => {
      const values = { ...points[phase + 1] };
      for (const [name, from] of Object.entries(points[phase]!))
        if (typeof from === 'number') values[name] = mix(from, values[name] as number, progress);
      return { kind, values };
    });
}
