import type { Effect } from '../effect.js';
import { easeInOut, mix, progress } from '../maths.js';
import { DNA } from '../parameters.js';
import { faded, type Pose, pose, settle } from '../pose.js';
import { blurred, bursting, flaring, leavingBy, leavingTo, morphing, slicing, spinning } from './touches.js';

const FADE_IN_FRAMES = 5;

/** Letters wind around the line of text. Each starts after the one before, which makes a helix. */
export const dna: Effect<typeof DNA> = {
  name: 'DNA',
  fileNames: /dna/,
  parameters: DNA,

  entrance(values) {
    const { dur, turns, interval, out } = values;
    const winding = turns * dur + Math.max(0, Math.ceil(turns) - 1) * interval;
    const length = winding + out;

    const turnsAt = (frame: number): number => {
      const period = dur + interval;
      if (period === 0) return 0;
      const within = progress(frame % period, dur);
      return Math.floor(frame / period) + (interval > 0 ? easeInOut(within) : within);
    };

    return {
      length,
      poses(frame) {
        const turned = turnsAt(frame);
        const settled = easeInOut(progress(frame - winding, out));
        const shown = progress(frame, Math.min(FADE_IN_FRAMES, length));
        const left = 1 - progress(frame, length);
        const stage = values.filterpermove ? ((turned % 1) - 1) * (1 - settled) : -left;

        const strand = (halfTurns: number): Pose => {
          const angle = (turned * 2 + halfTurns) * Math.PI * (values.cw ? 1 : -1);
          const [sine, cosine] = [Math.sin(angle), Math.cos(angle)];
          const nearness = (cosine + 1) / 2;
          const scale = mix(values.scaleback, values.scalefront, nearness);
          const wound = pose({
            x: values.offsetX * left + (cosine * values.rotwidth) / 2,
            y: (sine * values.rotheight) / 2,
            scaleX: scale,
            scaleY: scale,
            skewX: sine * values.skewhor,
            skewY: cosine * values.skewver,
            alpha: mix(values.alphaback, values.alphafront, nearness) * shown,
            stage,
            behind: cosine < 0,
          });
          return settle(wound, settled);
        };
        return values.double ? [strand(0), faded(strand(1), 1 - settled)] : [strand(0)];
      },
    };
  },

  // prettier-ignore
  variations: {
    Default: {},
    'Block Rotation': {
      dur: 26, turns: 2, letterdelay: 0, scalefront: 1.1, scaleback: 0.7, alphaback: 0.15, rotheight: 44,
      rotwidth: 0, offsetX: 0, out: 10, ...leavingBy(0, -36, 0.7),
    },
    Mutating: {
      dur: 20, turns: 2, scalefront: 2, scaleback: 0.2, rotheight: 36, skewhor: 30, starttype: 4, out: 12,
      ...morphing(1, 60, 60, 70), ...flaring(0x9dff3c), ...bursting('circles'),
    },
    Pillow: {
      dur: 38, turns: 1, scalefront: 1.7, scaleback: 0.9, alphaback: 0.7, rotheight: 14, rotwidth: 0, offsetX: 0,
      double: false, out: 16, starttype: 2, letterdelay: 2, ...blurred(9, 9), ...leavingBy(0, -10, 2.2),
    },
    Robotic: {
      dur: 8, turns: 3, interval: 8, scalefront: 1, scaleback: 1, alphaback: 0.3, rotheight: 40, rotwidth: 0,
      offsetX: -60, out: 3, letterdelay: 2, filterpermove: true, ...blurred(0, 8), ...slicing(4, 30),
    },
    Screw: {
      dur: 12, turns: 4, cw: false, scalefront: 1.2, scaleback: 0.4, rotheight: 26, rotwidth: 6, skewver: 35,
      offsetX: -130, starttype: 1, out: 8, ...leavingBy(90, 0, 0.2), ...spinning(720),
    },
    Stingray: {
      dur: 30, turns: 1.5, scalefront: 1.3, scaleback: 0.8, alphaback: 0.8, rotheight: 70, rotwidth: 0, skewhor: 50,
      offsetX: 0, double: false, starttype: 2, letterdelay: 2.5, out: 14, ...leavingTo(100, -60),
    },
    'Water Wave': {
      dur: 26, turns: 2, scalefront: 1.1, scaleback: 0.9, alphaback: 0.7, rotheight: 24, rotwidth: 10, skewver: 14,
      offsetX: 0, double: false, letterdelay: 1.5, out: 18, ...flaring(0x35c8ff), ...leavingBy(0, 26, 1),
    },
    'Extra 1': {
      dur: 36, turns: 1, scalefront: 1.4, scaleback: 0.3, alphaback: 0.2, rotheight: 24, rotwidth: 150, offsetX: 0,
      out: 14, ...leavingBy(80, 0, 0.3), outaltdouble: true,
    },
    'Extra 2': {
      dur: 22, turns: 2, cw: false, scalefront: 2.6, scaleback: 0, alphaback: 0, rotheight: 90, rotwidth: 40,
      offsetX: 90, letterdelay: 2, out: 10, ...bursting('squares'),
    },
  },
};
