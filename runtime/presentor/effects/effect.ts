import { chance, mix } from './maths.js';
import type { ParameterTable, Shared, Values } from './parameters.js';
import type { Pose } from './pose.js';

/** How one letter enters or leaves. Times are in frames. */
export interface Motion {
  length: number;
  /** For a frame from 0 up to `length`: the letter, then its copies. */
  poses(frame: number): Pose[];
}

export interface Entrance extends Motion {
  /** Extra delay before the letter enters and before it leaves. */
  lateness?: { coming: number; going: number };
}

export interface Effect<Table extends ParameterTable = ParameterTable> {
  name: string;
  /** Found in the name of its file, once that is in lower case without separators. */
  fileNames: RegExp;
  parameters: Table;
  /** As in the originals, a variation is only a set of parameter values. */
  variations: Record<string, Partial<Values<Table> & Shared>>;
  entrance(values: Values<Table>, index: number): Entrance;
}

export function latenessOf(
  values: { minstartdelay: number; maxstartdelay: number; resync: boolean },
  index: number,
): Entrance['lateness'] {
  const coming = mix(values.minstartdelay, values.maxstartdelay, chance(index, 'start delay'));
  return { coming, going: values.resync ? 0 : coming };
}
