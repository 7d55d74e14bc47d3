import { type Effect, latenessOf } from '../effect.js';
import { chance, easeInOut, mix, progress, radians, upTo } from '../maths.js';
import { BUMP } from '../parameters.js';
import { faded, type Pose, pose } from '../pose.js';
import { blurred, bursting, flaring, leavingBy, leavingTo, morphing, slicing, spinning } from './touches.js';

/** Letters follow a path of straight moves, turning at each corner, and may drag a trail. */
export const bump: Effect<typeof BUMP> = {
  name: 'Bump',
  fileNames: /bump/,
  parameters: BUMP,

  entrance(values, index) {
    const { moves, partduration, movedistance, traildelay } = values;
    const flips = values.alternate && index % 2 === 1;
    const legs = upTo(moves).map((move) => {
      const heading = radians(values.startangle + values.step * move);
      return {
        x: Math.cos(heading) * movedistance * (flips && values.altflipX ? -1 : 1),
        y: Math.sin(heading) * movedistance * (flips && values.altflipY ? -1 : 1),
      };
    });
    const travel = moves * partduration;
    const fade = mix(values.minfadein, values.maxfadein, chance(index, 'fade in'));
    const trail = values.dotrail ? values.trail : 0;

    const poseAt = (frame: number): Pose => {
      const done = progress(frame, travel);
      const scale = mix(values.startscale, 1, done);
      const result = pose({
        scaleX: scale,
        scaleY: scale,
        alpha: mix(values.startalpha, 1, done) * progress(frame, fade),
        stage: values.filterpermove && done < 1 ? ((done * moves) % 1) - 1 : done - 1,
      });
      legs.forEach((leg, move) => {
        const left = 1 - easeInOut(progress(frame - move * partduration, partduration));
        result.x -= leg.x * left;
        result.y -= leg.y * left;
      });
      return result;
    };

    return {
      lateness: latenessOf(values, index),
      length: Math.max(fade, travel + trail * traildelay),
      poses(frame) {
        const poses = [poseAt(frame)];
        for (const copy of upTo(trail)) {
          const earlier = frame - (copy + 1) * traildelay;
          if (earlier < 0 || earlier >= travel) continue;
          const alpha = mix(values.trailstartalpha, values.trailendalpha, copy / Math.max(1, trail - 1));
          const follower = faded(poseAt(earlier), alpha);
          poses.push({ ...follower, behind: true, stage: values.filterdups ? follower.stage : null });
        }
        return poses;
      },
    };
  },

  // prettier-ignore
  variations: {
    Default: {},
    Blurry: {
      moves: 2, partduration: 12, movedistance: 46, startangle: 0, step: 180, minfadein: 10, maxfadein: 10,
      filterpermove: true, ...blurred(24, 4), ...leavingBy(50, 0, 1),
    },
    Dilirium: {
      moves: 7, partduration: 5, movedistance: 34, startangle: 20, step: 144, startscale: 2, startalpha: 0,
      alternate: true, altflipX: true, dotrail: true, trail: 3, maxstartdelay: 12,
      ...leavingBy(30, -30, 2), ...spinning(360), outalternate: true,
    },
    Encription: {
      moves: 8, partduration: 3, movedistance: 14, startangle: 90, step: 90, startalpha: 0.2, alternate: true,
      altflipX: true, starttype: 4, maxstartdelay: 10, ...flaring(0x2bff88), ...slicing(6, 16),
    },
    Hypnosis: {
      moves: 14, partduration: 2.5, movedistance: 18, step: 45, startscale: 0.2, startalpha: 0.2, dotrail: true,
      trail: 6, traildelay: 1.5, trailstartalpha: 0.5, starttype: 2, ...leavingBy(0, 0, 0), ...spinning(540),
    },
    'Pulse Residue': {
      moves: 1, partduration: 16, movedistance: 0, startscale: 4.5, startalpha: 0, dotrail: true, trail: 4,
      traildelay: 3, trailstartalpha: 0.45, letterdelay: 2, ...flaring(0x35c8ff), ...leavingBy(0, 0, 4),
    },
    Rainman: {
      moves: 1, partduration: 14, movedistance: 100, startangle: 100, startscale: 0.6, minfadein: 3,
      maxfadein: 8, dotrail: true, trail: 6, traildelay: 0.6, trailstartalpha: 0.4, letterdelay: 0,
      maxstartdelay: 30, resync: false, ...blurred(0, 14), filterdups: true, ...leavingBy(-14, 80, 0.6),
    },
    'Reverse Wipe': {
      moves: 1, partduration: 14, movedistance: 70, startangle: 180, startalpha: 0, dotrail: true, trail: 8,
      trailstartalpha: 0.35, trailendalpha: 0.05, starttype: 1, ...leavingBy(-70, 0, 1),
    },
    Scarab: {
      moves: 6, partduration: 5, movedistance: 30, startangle: -60, step: 60, startscale: 0.3, minfadein: 4,
      maxfadein: 4, alternate: true, dotrail: true, trail: 2, traildelay: 2, ...flaring(0xffb627),
      ...leavingTo(220, 50),
    },
    Wicko: {
      moves: 4, partduration: 6, movedistance: 44, startangle: -90, step: 180, startscale: 0.5, startalpha: 0,
      alternate: true, ...morphing(3, 0, 70, 40), ...bursting('circles'),
    },
    Zeitung: {
      moves: 2, partduration: 7, movedistance: 36, startangle: 180, step: -90, startscale: 2.6, minfadein: 2,
      maxfadein: 2, letterdelay: 2.5, doFsh: true, Fsh_alpha: 0, Fsh_distance: 0, Fsh_alpha_start: 0.6,
      Fsh_angle: 60, Fsh_angle_start: 60, ...slicing(3, 40),
    },
  },
};
