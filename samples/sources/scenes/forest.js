import {
  band,
  circle,
  down,
  faint,
  glow,
  path,
  placed,
  polygon,
  seeded,
  soft,
  stroke,
  svg,
  times,
} from '../draw.js';
import { birds, land, pines, skyline } from '../nature.js';

const DARK = '#07262b';
const LAYERS = [
  ['#b5d3ac', '#e4ecbe'],
  ['#86b99d', '#cbe0b3'],
  ['#559a88', '#a9cfa9'],
  ['#2f7870', '#7fb89c'],
  ['#175256', '#4a9283'],
];

const STAG = [
  path(
    `M-44-62q8-14 30-11q22 3 36-3q8-12 10-27l-9-9l12 4q6-3 11 1l15 10q0 5-6 5l-10 1q2 24-10 42l-3 22l2 27h-5l-4-27l-2-14
     l-6 17l-1 24h-5l-1-25l2-19q-18 4-36-3q-2 12-10 21l3 26h-5l-5-27l2-12l-9 14l-3 25h-5l0-28q6-14 3-27l-5 4z`,
    DARK,
  ),
  stroke(
    'M38-108q-16-14-14-40M29-119l-14-6M25-131l-12-10M25-135l8-12M42-108q12-16 6-42M48-120l12-6M50-132l10-11M50-137l-8-10',
    DARK,
    2.4,
  ),
];

export function forest() {
  const random = seeded(5);
  const floor = (x) => skyline(31, 600, 10, 120)(x) - 62 * Math.exp(-(((x - 820) / 230) ** 2));
  const rays = times(9, (index) => {
    const x = -300 + index * 230 + random(0, 90);
    return polygon(
      [
        [1080, 90],
        [x, 660],
        [x + random(50, 130), 660],
      ],
      down('#fffbd088', '#fffbd000'),
    );
  });
  return svg([
    band(0, 400, down('#77b5a8', '#d6e6b9', '#fff3c4')),
    glow(1080, 130, 560, 340, '#fffbd8'),
    circle(1080, 130, 46, '#fffef2'),
    times(LAYERS.length, (index) => {
      const ground = skyline(40 + index, 250 + index * 68, 62 - index * 4, 420, 2);
      const [colour, mist] = LAYERS[index];
      const top = 250 + index * 68;
      return (
        land(ground, colour) +
        pines(index, ground, 460 - index * 85, 20 + index ** 2 * 5 + index * 6, colour) +
        band(top - 30, 640, down(`${mist}00`, [130 / (670 - top), `${mist}dd`], mist))
      );
    }),
    faint(0.6, soft(7, rays)),
    birds(4, 760, 130, 8, '#2f7870'),
    land(floor, DARK),
    times(700, () => {
      const x = random(0, 1600);
      return stroke(`M${x} ${floor(x) + 3}q0 -8 ${random(-6, 6)} ${-random(7, 20)}`, DARK, 1.3);
    }),
    placed(820, floor(820) + 2, 1.15, ...STAG),
    pines(8, floor, 6, 560, DARK, [-30, 190]),
    pines(19, floor, 5, 500, DARK, [1420, 1640]),
  ]);
}
