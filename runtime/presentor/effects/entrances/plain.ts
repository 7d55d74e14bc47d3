import type { Effect } from '../effect.js';
import { easeOut, progress } from '../maths.js';
import { pose } from '../pose.js';

const FRAMES = 12;
const RISE = 6;

/** Replaces an effect that we do not know: letters fade in with a slight rise. */
export const plain: Effect = {
  name: 'Plain',
  fileNames: /(?:)/,
  parameters: {},
  variations: { Default: {} },
  entrance: () => ({
    length: FRAMES,
    poses(frame) {
      const done = easeOut(progress(frame, FRAMES));
      return [pose({ y: RISE * (1 - done), alpha: done, stage: done - 1 })];
    },
  }),
};
