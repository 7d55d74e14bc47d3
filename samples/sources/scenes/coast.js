import {
  across,
  band,
  circle,
  clipped,
  down,
  faint,
  glow,
  line,
  path,
  placed,
  polygon,
  rect,
  seeded,
  soft,
  stroke,
  svg,
  times,
  wispy,
} from '../draw.js';
import { birds, jagged, land, skyline, stars } from '../nature.js';

const HORIZON = 410;
const ROCK = '#0b2238';

function lighthouse() {
  const tower = 'M-30 0L-18-170H18L30 0z';
  return [
    rect(20, -40, 92, 44, across('#f3d9c0', '#7f93ab')),
    path('M14-40L36-66H100L120-40z', '#8f3140'),
    times(3, (index) => rect(44 + index * 22, -28, 10, 14, '#ffd873')),
    path(tower, '#fff3e0'),
    clipped(
      path(tower, '#000'),
      times(3, (index) => rect(-40, -30 - index * 62, 80, 30, '#d8433f')),
      rect(-30, -170, 60, 170, across('#ffc88a33', [0.45, '#16325400'], '#163254cc')),
    ),
    rect(-14, -204, 28, 32, '#fff6c4'),
    stroke('M-26-172H26M-26-184H26M-26-184v12M26-184v12M-14-204v30M14-204v30M0-222v-12', ROCK, 2.5),
    path('M-20-203Q0-236 20-203zM-27-173h54l-8 9h-38z', ROCK),
    glow(0, -190, 90, 90, '#fff2b8'),
  ].join('');
}

function cliff(random) {
  const corners = [
    [930, 650],
    [1010, 540],
    [1075, 500],
    [1110, 372],
    [1180, 344],
    [1400, 340],
    [1610, 300],
  ];
  const edge = corners
    .slice(1)
    .flatMap((corner, index) => jagged(corners[index], corner, random, index > 3 ? 0.04 : 0.2, 4));
  const outline = [...edge, [1610, 650]];
  const facets = times(26, (index) => {
    const top = edge[14 + index * 3];
    const foot = [top[0] - random(10, 70), top[1] + random(150, 300)];
    const shape = [
      ...jagged(top, foot, random, 0.1, 4),
      ...jagged(foot, [top[0] + random(20, 46), top[1]], random, 0.1, 4),
    ];
    return faint(0.75 - index * 0.027, polygon(shape, down('#e9966e', '#2b587200')));
  });
  const turf = stroke(line(edge.slice(48)), '#1f5a58', 22);
  return polygon(outline, down('#27405a', ROCK)) + clipped(polygon(outline, '#000'), facets, turf);
}

export function coast() {
  const random = seeded(7);
  const waves = (count, colour, placeAt) =>
    times(count, () => {
      const depth = random() ** 1.6;
      const width = random(20, 70) * (0.4 + depth * 1.8);
      const shape = `M${placeAt(depth) - width / 2} ${HORIZON + 3 + depth * 230}q${width / 2} ${-2 - depth * 7} ${width} 0z`;
      return faint(random(0.25, 0.9) * (1 - depth * 0.5), path(shape, colour));
    });
  return svg([
    band(0, HORIZON, down('#0b2f55', '#1d6b86', [0.68, '#79b0a4'], [0.87, '#f6c98c'], '#ff9e6b')),
    stars(9, 140, 200),
    glow(700, 396, 560, 240, '#ffd28c'),
    circle(700, 392, 50, down('#fffbe0', '#ffc978')),
    wispy('0.002 0.02', 23, band(120, 390, down('#ffd0b000', '#ffc7a888', '#ee7d7ecc', '#ee7d7e00'))),
    faint(
      0.6,
      land((x) => skyline(4, 372, 22, 120)(x) + x * 0.11, '#4c6785', HORIZON + 80),
    ),
    band(HORIZON, 640, down('#d9a588', [0.12, '#4b8794'], [0.5, '#15516f'], '#0a2b4a')),
    glow(700, 450, 240, 90, '#ffb877'),
    waves(520, '#0a2b4a', () => random(0, 1600)),
    waves(260, '#8fd0cf', () => random(0, 1600)),
    waves(190, '#ffe6ae', (depth) => 700 + (random(-1, 1) + random(-1, 1)) * (36 + depth * 110)),
    placed(
      900,
      452,
      1,
      path('M-30 0H32l-9 10H-22z', ROCK),
      path('M0-72Q-6-30-32-4H0z', '#ffe9cf'),
      path('M3-62Q26-34 30-4H3z', '#e98d74'),
    ),
    soft(5, path('M1240 158L420 70V230z', across('#fff2b800', [0.6, '#fff2b830'], '#fff2b8bb'))),
    placed(1240, 348, 1, lighthouse()),
    cliff(random),
    birds(5, 1020, 262, 7, ROCK),
  ]);
}
