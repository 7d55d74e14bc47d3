import { type Effect, latenessOf } from '../effect.js';
import { easeIn, mix, progress } from '../maths.js';
import { BOINK } from '../parameters.js';
import { pose } from '../pose.js';
import { blurred, bursting, flaring, leavingBy, leavingTo, spinning } from './touches.js';

const MAX_BOUNCES = 8;
/** Bounces end when they would be this much smaller than the first. */
const LAST_BOUNCE = 0.1;

/** Letters speed into place, squash on impact and bounce. */
export const boink: Effect<typeof BOINK> = {
  name: 'Boink',
  fileNames: /boin[kg]/,
  parameters: BOINK,

  entrance(values, index) {
    const { dur, bounceduration, bouncedistance, bouncefactor, Xdistance, Ydistance } = values;
    let bounces = 1;
    while (bounces < MAX_BOUNCES && bouncefactor ** bounces >= LAST_BOUNCE) bounces++;
    const distance = Math.hypot(Xdistance, Ydistance);
    const [backX, backY] =
      values.doYbounce || distance === 0 ? [0, -1] : [Xdistance / distance, Ydistance / distance];

    return {
      lateness: latenessOf(values, index),
      length: dur + bounces * bounceduration,
      poses(frame) {
        if (frame < dur) {
          const flown = progress(frame, dur);
          const left = 1 - easeIn(flown);
          const scale = mix(values.startscale, 1, flown);
          const alpha = mix(values.startalpha, 1, flown);
          const [x, y] = [Xdistance * left, Ydistance * left];
          return [pose({ x, y, scaleX: scale, scaleY: scale, alpha, stage: flown - 1 })];
        }
        const bounce = (frame - dur) / bounceduration;
        const energy = bouncefactor ** Math.floor(bounce);
        const within = bounce % 1;
        const height = bouncedistance * energy * 4 * within * (1 - within);
        const squash = 0.3 * energy * (1 - within) ** 3 * (Math.abs(backY) - Math.abs(backX));
        return [pose({ x: backX * height, y: backY * height, scaleX: 1 + squash, scaleY: 1 - squash })];
      },
    };
  },

  // prettier-ignore
  variations: {
    Default: {},
    Banzai: {
      dur: 12, startscale: 7, startalpha: 0, Xdistance: 0, Ydistance: -30, bouncedistance: 6, letterdelay: 2,
      ...flaring(0xff3b30), ...bursting('squares'),
    },
    'Big Boink': {
      dur: 14, startscale: 1.6, startalpha: 0, Xdistance: 0, Ydistance: -90, bouncedistance: 34,
      bounceduration: 11, bouncefactor: 0.45, ...leavingBy(0, 70, 1),
    },
    Elastic: {
      dur: 9, startscale: 1, startalpha: 0, Xdistance: 150, bouncedistance: -26, bounceduration: 6,
      bouncefactor: 0.68, ...leavingBy(-60, 0, 1), out_minXscale: 5, out_maxXscale: 5,
    },
    Slingshot: {
      dur: 11, startscale: 0.4, startalpha: 0, Xdistance: -240, Ydistance: 60, bouncedistance: -18,
      bounceduration: 7, bouncefactor: 0.35, starttype: 1, ...blurred(26, 0), ...leavingBy(260, -50, 0.4),
    },
    'Snap back': {
      dur: 20, startscale: 2.4, startalpha: 0, Xdistance: -46, bouncedistance: -12, bounceduration: 4,
      bouncefactor: 0.3, ...leavingBy(-46, 0, 0),
    },
    Switcharoo: {
      dur: 16, startscale: -1.4, startalpha: 0.2, Xdistance: 0, Ydistance: 44, bouncedistance: 12,
      bounceduration: 7, bouncefactor: 0.4, doYbounce: true, starttype: 3, letterdelay: 2,
      ...leavingBy(0, 44, -1), outalternate: true,
    },
    'Extra 1': {
      dur: 14, startscale: 1, startalpha: 0, Xdistance: 24, Ydistance: -70, bouncedistance: 12,
      bounceduration: 7, bouncefactor: 0.5, doYbounce: true, maxstartdelay: 26, letterdelay: 0, resync: false,
      ...leavingBy(10, 60, 1), ...spinning(90),
    },
    'Extra 2': {
      dur: 8, startscale: 0, Xdistance: 0, bouncedistance: 16, bounceduration: 9, bouncefactor: 0.4,
      starttype: 2, letterdelay: 2, ...bursting('circles'),
    },
    'Extra 3': {
      dur: 22, startscale: 3, startalpha: 0, Xdistance: 130, Ydistance: 50, bouncedistance: 8,
      bounceduration: 6, doYbounce: true, ...blurred(10, 10), ...leavingTo(0, -40),
    },
  },
};
