import {
  band,
  circle,
  clipped,
  down,
  faint,
  glow,
  group,
  path,
  placed,
  rect,
  rippled,
  seeded,
  stroke,
  svg,
  times,
  wispy,
} from '../draw.js';
import { land, mountain, pines, skyline } from '../nature.js';

const SHORE = 440;

export function lake() {
  const random = seeded(4);
  const near = { lit: ['#fff0dc', '#ffab8c', '#b9679a'], shade: ['#5c5aa6', '#3d3f87'], haze: '#c58bb4' };
  const far = { lit: ['#ffd9c4', '#eea0a6'], shade: ['#9480bd', '#a985b8'], haze: '#f4b3ac' };
  const hills = skyline(3, 412, 26);
  const shore = skyline(8, 436, 6);
  const view = [
    band(0, SHORE, down('#1d2b6b', '#5a4fa2', [0.68, '#d982a6'], [0.88, '#ffbe98'], '#ffe2ae')),
    glow(560, 372, 620, 300, '#ffd9a0'),
    wispy('0.0022 0.022', 5, band(20, 330, down('#ff9db800', '#ffa9b077', '#ffe0b8aa', '#ffe0b800'))),
    circle(560, 362, 34, '#fffbe8'),
    mountain(2, [230, 322], 380, SHORE, far),
    mountain(5, [790, 290], 280, SHORE, far),
    mountain(9, [1540, 200], 380, SHORE, far),
    mountain(21, [920, 196], 320, SHORE, near),
    mountain(14, [1390, 160], 380, SHORE, near),
    mountain(33, [1140, 84], 440, SHORE, near),
    land(hills, down('#6a5a9f', '#a377ab'), SHORE),
    pines(1, hills, 420, 17, '#63559a'),
    land(shore, '#33336f', SHORE + 2),
    pines(2, shore, 240, 36, '#33336f', [640, 1600]),
    pines(6, shore, 40, 28, '#33336f', [0, 220]),
  ].join('');
  const rightBank = (x) => 660 - Math.max(0, x - 1180) * 0.24 + Math.sin(x / 23) * 3;
  const leftBank = (x) => 596 + x * 0.11 + Math.sin(x / 31) * 3;
  return svg([
    view,
    clipped(
      band(SHORE, 640, '#000'),
      band(SHORE, 640, '#6a5a9f'),
      rippled('0.006 0.22', 20, group(`transform="translate(0 ${SHORE * 1.62}) scale(1 -0.62)"`, view)),
      band(SHORE, 640, down('#2b2f7a22', '#171c55cc')),
    ),
    times(70, () => {
      const depth = random();
      const width = random(14, 70) * (0.5 + depth);
      const x = 560 + random(-60, 60) * (0.4 + depth * 1.6) - width / 2;
      return faint(0.7 - depth * 0.6, rect(x, SHORE + 6 + depth * 130, width, 1.6, '#ffefc8', 1));
    }),
    placed(
      850,
      528,
      1,
      path('M-46-6Q0 3 46-6Q36 9 0 9T-46-6M-9 0l2-21q5-5 10 0l3 21z', '#14153c'),
      circle(-2, -28, 5, '#14153c'),
      stroke('M-14-20L22 14', '#14153c', 2),
      faint(0.35, stroke('M-70 14H40M-40 20H70', '#ffd9c4', 1.2)),
    ),
    land(rightBank, '#0f1136', 700),
    pines(12, rightBank, 11, 290, '#0f1136', [1410, 1620]),
    land(leftBank, '#0f1136', 800),
  ]);
}
