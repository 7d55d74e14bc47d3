import type { Effect } from '../effect.js';
import { easeOut, mix, progress } from '../maths.js';
import { FIVE_DIRECTIONS } from '../parameters.js';
import { pose } from '../pose.js';
import { blurred, bursting, flaring, leavingBy, leavingTo, morphing, slicing, spinning } from './touches.js';

/** The degrees that the outermost echoes turn, away from the middle one. */
const FAN_TURN = 24;

/** Each letter appears in its place and throws off five echoes in a fan. */
export const fiveDirections: Effect<typeof FIVE_DIRECTIONS> = {
  name: 'Five Directions',
  fileNames: /(five|5)dir/,
  parameters: FIVE_DIRECTIONS,

  entrance(values, index) {
    const { dur, factorA, factorB } = values;
    const flips = values.alternate && index % 2 === 1;
    const reachX = values.distanceX * (flips && values.altflipX ? -1 : 1);
    const reachY = values.distanceY * (flips && values.altflipY ? -1 : 1);
    const turn = FAN_TURN * (flips && values.altfliprot ? -1 : 1);
    const fan = [
      [1, 0],
      [1, factorB],
      [factorA, factorA],
      [factorB, 1],
      [0, 1],
    ] as const;

    return {
      length: dur,
      poses(frame) {
        const done = progress(frame, dur);
        const flown = mix(done, easeOut(done), 0.6);
        const vanishing = 1 - progress(done - 0.75, 0.25);
        const echoes = fan.map(([x, y], ray) =>
          pose({
            x: x * reachX * flown,
            y: y * reachY * flown,
            scaleX: mix(values.startXscale, values.endXscale, flown),
            scaleY: mix(values.startYscale, values.endYscale, flown),
            rotation: turn * (ray / 2 - 1) * flown,
            alpha: mix(values.startalpha, values.endalpha, done) * vanishing,
            stage: null,
            behind: true,
          }),
        );
        return [pose({ alpha: progress(done, 0.4), stage: done - 1 }), ...echoes];
      },
    };
  },

  // prettier-ignore
  variations: {
    Default: {},
    Bypasser: {
      dur: 18, distanceX: 220, distanceY: 0, factorA: 0.6, factorB: 0.3, endXscale: 3, endYscale: 0.5,
      startalpha: 0.5, endalpha: 0, ...blurred(30, 0), ...leavingBy(240, 0, 1),
    },
    Devilish: {
      dur: 26, distanceX: 22, distanceY: -64, endXscale: 0.2, endYscale: 2.2, startalpha: 0.6, endalpha: 0.1,
      alternate: true, altflipX: true, altflipY: false, starttype: 3, letterdelay: 2, ...flaring(0xff2a00),
      ...leavingBy(0, -60, 0.3),
    },
    'Energy Release': {
      dur: 22, distanceX: 90, distanceY: 70, startXscale: 0.2, startYscale: 0.2, endXscale: 2.2, endYscale: 2.2,
      endalpha: 0, alternate: true, altflipX: true, starttype: 2, ...flaring(0x35c8ff), ...bursting('circles'),
    },
    'Final countdown': {
      dur: 14, distanceX: 0, distanceY: 0, startXscale: 6, startYscale: 6, endXscale: 1, endYscale: 1,
      startalpha: 0.04, endalpha: 0.3, starttype: 1, letterdelay: 4, ...bursting('squares'),
    },
    Grunge: {
      dur: 30, distanceX: -14, distanceY: 12, factorA: -0.9, factorB: 1.4, startXscale: 1.6, startYscale: 0.7,
      endXscale: 0.8, endYscale: 1.7, startalpha: 0.4, alternate: true, altflipX: true, starttype: 4,
      ...morphing(5, 26, 26, 60), ...slicing(8, 14),
    },
    Lightrayish: {
      dur: 30, distanceX: 30, distanceY: -24, endXscale: 0.5, endYscale: 9, startalpha: 0.3, endalpha: 0,
      ...flaring(0xfff3b0), ...leavingBy(0, 0, 0.2), out_minYscale: 9, out_maxYscale: 9,
    },
    'Lost In Space': {
      dur: 56, distanceX: -150, distanceY: -70, factorA: 0.45, factorB: -0.6, endXscale: 0.05, endYscale: 0.05,
      endalpha: 0.6, alternate: true, altflipX: true, starttype: 4, ...leavingTo(100, -50), ...spinning(400),
    },
    Melting: {
      dur: 44, distanceX: 0, distanceY: 34, endXscale: 0.6, endYscale: 2.6, startalpha: 0.4, endalpha: 0,
      ...morphing(3, 0, 60, 70), ...leavingBy(0, 34, 0.7), out_minYscale: 3, out_maxYscale: 4,
    },
    Orchyard: {
      dur: 34, distanceX: 30, distanceY: -46, startXscale: 0, startYscale: 0, endXscale: 0.7, endYscale: 0.7,
      startalpha: 1, endalpha: 0.5, alternate: true, altflipX: true, altflipY: false, letterdelay: 2,
      ...flaring(0x7ddc4f), ...leavingBy(8, 50, 0.6), ...spinning(120),
    },
    Reveal: {
      dur: 24, distanceX: -30, distanceY: 0, endXscale: 1, endYscale: 1, startalpha: 0.25, endalpha: 0,
      letterdelay: 1.5, ...blurred(12, 12), ...leavingBy(0, 0, 1),
    },
    'Shoot Em Down': {
      dur: 10, distanceX: 80, distanceY: -80, startXscale: 2, startYscale: 2, endXscale: 0.1, endYscale: 0.1,
      startalpha: 1, endalpha: 1, starttype: 4, letterdelay: 3, ...leavingBy(20, 90, 0.8), ...spinning(200),
    },
    'Spacetime Crack': {
      dur: 28, distanceX: 130, distanceY: 36, factorA: -0.7, factorB: -0.4, endXscale: 6, endYscale: 0.08,
      endalpha: 0.3, alternate: true, altflipX: true, starttype: 2, ...morphing(4, 60, 30, 44),
      ...flaring(0xb46bff), ...leavingBy(0, 0, 0), out_minXscale: 9, out_maxXscale: 9,
    },
    Spring: {
      dur: 20, distanceX: 0, distanceY: -70, factorA: 0.66, factorB: 0.33, startXscale: 1.6, startYscale: 0.2,
      endXscale: 0.8, endYscale: 1.2, startalpha: 0.9, endalpha: 0.1, ...leavingBy(0, -80, 1), dooutinc: true,
    },
    'Stripe Cracks': {
      dur: 24, distanceX: 60, distanceY: 12, factorA: -1, factorB: -0.5, startXscale: 4, startYscale: 0.1,
      endXscale: 2, endYscale: 0.06, startalpha: 1, alternate: true, ...morphing(2, 70, 0, 44), ...slicing(7, 44),
    },
    Strobo: {
      dur: 4, distanceX: 26, distanceY: 26, startXscale: 2.6, startYscale: 2.6, endXscale: 2.6, endYscale: 2.6,
      startalpha: 0.5, endalpha: 0.1, alternate: true, altflipX: true, starttype: 4, letterdelay: 2,
      ...flaring(0xffffff), ...leavingBy(0, 0, 2.6), out_mindur: 3, out_maxdur: 3,
    },
    Waterfall: {
      dur: 34, distanceX: 10, distanceY: 110, endXscale: 0.5, endYscale: 1.4, startalpha: 0.6, endalpha: 0.05,
      letterdelay: 1.5, ...flaring(0x4aa8ff), ...leavingBy(0, 100, 0.6), out_maxdur: 26,
    },
  },
};
