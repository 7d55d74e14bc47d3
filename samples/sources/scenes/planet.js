import {
  band,
  circle,
  clipped,
  down,
  ellipse,
  faint,
  glow,
  path,
  placed,
  rect,
  rippled,
  rotated,
  seeded,
  slanted,
  stroke,
  svg,
  times,
  wispy,
} from '../draw.js';
import { land, mountain, skyline, stars } from '../nature.js';

const [X, Y, RADIUS] = [1060, 250, 170];
const STRIPES = ['#ffd9a8', '#f2a279', '#ffeccb', '#d97a6c', '#f7bd8a'];

function rings(sweep, random) {
  return times(30, (index) => {
    const reach = 230 + index * 6.5;
    const arc = `M${X - reach} ${Y}A${reach} ${reach * 0.2} 0 0 ${sweep} ${X + reach} ${Y}`;
    return faint(index === 18 || index === 19 ? 0.05 : random(0.18, 0.5), stroke(arc, '#ffe3c2', 5));
  });
}

export function planet() {
  const random = seeded(12);
  const rock = { lit: ['#9fe6e0', '#3f7fa8'], shade: ['#1c2f66', '#16214f'], haze: '#3f86a6' };
  const ground = skyline(17, 574, 18, 240);
  const disc = circle(X, Y, RADIUS, '#f2a279');
  return svg([
    band(0, 560, down('#070a26', '#151c55', [0.8, '#22608f'], '#6fd6cc')),
    wispy('0.003 0.005', 8, glow(480, 170, 800, 330, '#c04fd0')),
    wispy('0.005 0.008', 2, glow(700, 120, 600, 240, '#4f9fff')),
    stars(2, 900, 560),
    glow(X, Y, 400, 400, '#b86a9a'),
    rotated(
      -16,
      X,
      Y,
      rings(1, seeded(3)),
      disc,
      clipped(
        disc,
        rippled(
          '0.008 0.04',
          22,
          times(34, (index) =>
            rect(X - 200, Y - 190 + index * 11, 400, random(12, 20), STRIPES[Math.floor(random(0, 5))]),
          ),
        ),
        circle(
          X,
          Y,
          RADIUS,
          slanted(1, 0.5, '#ffffff33', [0.35, '#2a1b5a00'], [0.85, '#14164bee'], '#14164b'),
        ),
      ),
      rings(0, seeded(3)),
    ),
    circle(560, 300, 30, slanted(1, 0.4, '#e6fbff', '#6f9fd0', '#1c3470')),
    circle(1480, 90, 14, slanted(1, 0.4, '#ffe6f0', '#b07fc0', '#151c55')),
    mountain(3, [170, 372], 300, 570, rock),
    mountain(8, [480, 452], 300, 570, rock),
    mountain(6, [1470, 410], 320, 570, rock),
    land(skyline(9, 548, 12, 160), down('#27558a', '#16214f')),
    land(ground, '#090d2b'),
    placed(
      820,
      ground(820),
      1,
      path('M-10 2l2-26h-7v-22h7q-3-16 8-16t8 16l6 22l-5 1l1 25h-7l-3-20l-3 20z', '#090d2b'),
      ellipse(3, -54, 4.5, 4, '#ffd9a8'),
    ),
  ]);
}
