import { band, down, faint, glow, path, placed, rect, soft, stroke, svg, times } from '../draw.js';
import { land, mountain, pines, skyline } from '../nature.js';

const NIGHT = '#06142b';

/** The ground under the aurora. Its sky is transparent, so that the video shows through. */
export function cabin() {
  const rock = { lit: ['#b9f5e4', '#3f8fa0'], shade: ['#1f4470', '#15305a'], haze: '#1c4a6e' };
  const slope = skyline(6, 520, 16, 380, 2);
  const snow = skyline(15, 566, 18, 460, 2);
  return svg([
    mountain(4, [120, 400], 320, 540, rock),
    mountain(18, [520, 430], 340, 540, rock),
    mountain(7, [1400, 350], 380, 540, rock),
    mountain(11, [900, 378], 380, 540, rock),
    land(slope, down('#143a5c', '#0d2748')),
    pines(3, slope, 260, 40, '#0b2342'),
    land(snow, down('#4f93ac', '#1c3f6c')),
    glow(1130, 590, 230, 44, '#ffc46b'),
    placed(
      1130,
      snow(1130) + 12,
      1.15,
      faint(0.3, soft(5, stroke('M52-92q-14-24 6-44t-4-50', '#d5f5f0', 9))),
      path('M-50 0V-48L-10-82L30-48H92V0z', '#5c2230'),
      rect(30, -48, 62, 48, '#38182b'),
      rect(46, -98, 12, 24, '#38182b'),
      path('M-60-44L-10-90H58L102-44H34L-10-80L-54-40z', down('#d5f5f0', '#7fb4cc')),
      times(3, (index) => {
        const x = [-36, -2, 52][index];
        return (
          glow(x + 9, -26, 36, 36, '#ffb74d') +
          rect(x, -36, 18, 20, '#ffe09a') +
          stroke(`M${x + 9}-36v20m-9-10h18`, '#5c2230', 1.6)
        );
      }),
    ),
    pines(5, snow, 9, 210, NIGHT, [1330, 1620]),
    pines(9, snow, 4, 120, NIGHT, [930, 1030]),
    band(590, 640, down('#06142b00', '#06142b99')),
  ]);
}
