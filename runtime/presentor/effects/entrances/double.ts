import { type Effect, latenessOf } from '../effect.js';
import { easeInOut, mix, progress, radians } from '../maths.js';
import { DOUBLE } from '../parameters.js';
import { faded, type Pose, pose, settle } from '../pose.js';
import { blurred, bursting, flaring, leavingBy, leavingTo, slicing, spinning } from './touches.js';

/** Two copies of each letter circle its place from opposite sides, then merge. */
export const double: Effect<typeof DOUBLE> = {
  name: 'Double',
  fileNames: /double/,
  parameters: DOUBLE,

  entrance(values, index) {
    const { dur, out } = values;
    return {
      lateness: latenessOf(values, index),
      length: dur + out,
      poses(frame) {
        const done = progress(frame, dur);
        const merged = easeInOut(progress(frame - dur, out));
        const angle = radians(values.startangle + values.step * Math.min(frame, dur));
        const reach = values.decreaserad ? 1 - done : 1;
        const rotation = mix(values.startrotation, values.endrotation, values.fixedrotation ? 0 : done);

        const twin = (side: 1 | -1): Pose => {
          const circling = pose({
            x: side * Math.cos(angle) * values.Xrad * reach,
            y: side * Math.sin(angle) * values.Yrad * reach,
            scaleX: mix(values.startXscale, values.endXscale, done),
            scaleY: mix(values.startYscale, values.endYscale, done),
            rotation: values.mirrorrot ? side * rotation : rotation,
            alpha: mix(values.startalpha, values.endalpha, done),
            stage: progress(frame, dur + out) - 1,
          });
          return settle(circling, merged);
        };
        return [twin(1), faded(twin(-1), 1 - merged ** 4)];
      },
    };
  },

  // prettier-ignore
  variations: {
    Default: {},
    'Big Brother': {
      dur: 26, startangle: 0, step: 0, Xrad: 90, decreaserad: true, startXscale: 6, startYscale: 6, startalpha: 0,
      fixedrotation: true, out: 2, starttype: 2, letterdelay: 2, ...blurred(6, 6), ...leavingBy(0, 0, 6),
    },
    Earthquake: {
      dur: 34, step: 137, Xrad: 9, Yrad: 15, decreaserad: true, startXscale: 1.2, startYscale: 1.2, startalpha: 0.4,
      startrotation: -24, mirrorrot: true, out: 2, letterdelay: 0, maxstartdelay: 10, resync: false,
      ...leavingBy(0, 70, 1), ...spinning(70),
    },
    'Face it': {
      dur: 18, startangle: 180, step: 0, Xrad: 44, decreaserad: true, startXscale: -2, startYscale: 1,
      startalpha: 0, fixedrotation: true, out: 3, letterdelay: 1.5, ...leavingBy(44, 0, 1), outaltdouble: true,
    },
    'Get Ready': {
      dur: 20, step: 0, Yrad: 34, startXscale: 0, startYscale: 0, endXscale: 1.5, endYscale: 1.5, endalpha: 0.6,
      fixedrotation: true, out: 4, ...flaring(0xff3b30), ...leavingBy(220, 0, 1),
    },
    Kansas: {
      dur: 40, step: 27, Xrad: 110, Yrad: 22, decreaserad: true, startXscale: 0.2, startYscale: 0.2, startalpha: 0.2,
      startrotation: 900, out: 4, maxstartdelay: 8, ...leavingTo(240, -70), ...spinning(720),
    },
    Milky: {
      dur: 40, startangle: 20, step: 5, Xrad: 60, Yrad: 26, decreaserad: true, startXscale: 1.8, startYscale: 1.8,
      startalpha: 0, endalpha: 0.8, startrotation: -40, out: 8, ...blurred(12, 12), ...flaring(0xffffff),
      ...leavingBy(0, -14, 1.8),
    },
    'Roll the Dice': {
      dur: 22, startangle: 215, step: -4, Xrad: 130, Yrad: 50, decreaserad: true, startXscale: 1.4, startYscale: 1.4,
      startalpha: 0, startrotation: -720, mirrorrot: true, out: 2, starttype: 4, letterdelay: 1.5,
      ...bursting('squares'),
    },
    'Swap Flop': {
      dur: 20, step: 9, Xrad: 0, Yrad: 26, startXscale: 1, startYscale: -1, startalpha: 0, fixedrotation: true,
      out: 8, ...leavingBy(0, 26, 1), out_minYscale: -1, out_maxYscale: -1, outalternate: true,
    },
    'Turn 2': {
      dur: 36, startangle: 0, step: 20, Xrad: 16, Yrad: 16, startXscale: 0.1, startYscale: 0.1, startrotation: 720,
      mirrorrot: true, out: 6, starttype: 1, ...slicing(2, 34),
    },
  },
};
