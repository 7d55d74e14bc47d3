import type { Entrance } from './effect.js';
import { lettersOut } from './letters-out.js';
import { LIMITS } from './limits.js';
import { chance, easeOut, progress, upTo } from './maths.js';
import type { Shared } from './parameters.js';
import { AT_REST, type Pose } from './pose.js';

/** Everything that changes over time. */
export interface Moment {
  /** For each piece of the text, its drawings. */
  poses: Pose[][];
  /** From 0, at the morph's start values, to 1, at its end values. */
  morph: number;
}

/** The order in which the pieces start, by `starttype`. */
function turnsOf(count: number, startType: number): number[] {
  const indexes = upTo(count);
  const last = count - 1;
  switch (startType) {
    case 1:
      return indexes.map((index) => last - index);
    case 2:
      return indexes.map((index) => Math.floor(Math.abs(index - last / 2)));
    case 3:
      return indexes.map((index) => Math.min(index, last - index));
    case 4:
      return indexes.sort((a, b) => chance(a, 'turn') - chance(b, 'turn'));
    default:
      return indexes;
  }
}

/** Shares `LIMITS.sprites` evenly between the pieces that are moving. */
function withinLimit(poses: Pose[][]): Pose[][] {
  if (poses.flat().length <= LIMITS.sprites) return poses;
  const single = poses.filter((drawings) => drawings.length === 1).length;
  const multiple = poses.filter((drawings) => drawings.length > 1).length;
  const share = Math.floor((LIMITS.sprites - single) / multiple);
  return poses.map((drawings) => drawings.slice(0, share));
}

/** The whole animation as a pure function of the frame, which may be fractional. */
export function choreograph(
  places: readonly { x: number; y: number }[],
  values: Shared,
  entranceOf: (index: number) => Entrance,
): (frame: number) => Moment {
  const count = places.length;
  const turns = turnsOf(count, values.starttype);
  const letters = places.map(({ x, y }, index) => {
    const entrance = entranceOf(index);
    const turn = (turns[index] ?? 0) * values.letterdelay;
    return {
      entrance,
      exit: lettersOut(values, { index, count, x, y }),
      comes: turn + (entrance.lateness?.coming ?? 0),
      goes: turn + (entrance.lateness?.going ?? 0),
    };
  });
  const leaving =
    Math.max(0, ...letters.map(({ comes, entrance }) => comes + entrance.length)) + values.pause1;
  const exitLength = Math.max(0, ...letters.map(({ goes, exit }) => goes + exit.length));
  const cycle = Math.max(1, leaving + (values.dolettersout ? exitLength : 0) + values.pause2);

  return (elapsed) => {
    const frame = values.doloop ? elapsed % cycle : elapsed;
    const sinceLeaving = values.dolettersout ? frame - leaving : -Infinity;
    const poses = letters.map(({ entrance, exit, comes, goes }) => {
      if (frame < comes) return [];
      if (frame - comes < entrance.length) return entrance.poses(frame - comes);
      if (sinceLeaving < goes) return [AT_REST];
      return sinceLeaving - goes < exit.length ? exit.poses(sinceLeaving - goes) : [];
    });
    const morph =
      easeOut(progress(frame, values.disP_dur)) * (1 - progress(sinceLeaving, values.disP_durout));
    return { poses: withinLimit(poses), morph };
  };
}
