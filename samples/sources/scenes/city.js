import {
  band,
  circle,
  clipped,
  down,
  faint,
  glow,
  group,
  path,
  rect,
  rippled,
  seeded,
  stroke,
  svg,
  times,
  wispy,
} from '../draw.js';
import { stars } from '../nature.js';

const QUAY = 460;

function towers(seed, height, colours, lights) {
  const random = seeded(seed);
  let shapes = '';
  for (let x = -20; x < 1600;) {
    const width = Math.round(random(4, 9)) * 8 + 6;
    const tall = height * random(0.4, 1) * (0.32 + Math.exp(-(((x - 1020) / 380) ** 2)));
    const top = QUAY - tall;
    const lit = lights * random(0.3, 1.4);
    shapes += rect(x, top, width, tall, down(...colours)) + faint(0.16, rect(x, top, 3, tall, '#ffb0d0'));
    if (random() < 0.5) shapes += rect(x + width * 0.2, top - 12, width * 0.6, 13, colours[0]);
    if (tall > height * 0.85) {
      shapes +=
        path(`M${x + width / 2 - 4} ${top}l4 -58l4 58z`, colours[0]) +
        glow(x + width / 2, top - 58, 9, 9, '#ff6677');
    }
    for (let y = top + 9; y < QUAY - 8; y += 11) {
      for (let left = x + 6; left < x + width - 6; left += 8) {
        if (random() < lit)
          shapes += faint(random(0.4, 1), rect(left, y, 4, 5, random() < 0.8 ? '#ffd98a' : '#8fe8ff'));
      }
    }
    x += width + random(-6, 8);
  }
  return shapes;
}

function bridge() {
  const cable = (x) => 300 + 124 * Math.sin((Math.PI * ((x + 260) % 420)) / 420) ** 0.9;
  return [
    times(80, (index) => {
      const x = index * 10;
      return stroke(`M${x} ${cable(x)}V434`, '#150f38', 0.9) + glow(x, cable(x), 6, 6, '#ffe3a8');
    }),
    times(2, (index) => path(`M${150 + index * 420} ${QUAY}l3 -168h14l3 168z`, '#150f38')),
    rect(0, 432, 820, 8, '#150f38'),
    rect(0, 430, 820, 2, '#ffb36b'),
  ].join('');
}

export function city() {
  const view = [
    band(0, QUAY, down('#0d0d38', '#33207a', [0.72, '#a03c96'], '#ff8a7e')),
    stars(6, 260, 300),
    glow(380, 150, 260, 260, '#c9a8ff'),
    circle(380, 150, 54, down('#fffaf0', '#ffd9e0')),
    faint(
      0.1,
      circle(364, 136, 13, '#33207a'),
      circle(398, 164, 9, '#33207a'),
      circle(372, 176, 6, '#33207a'),
    ),
    wispy('0.002 0.018', 3, band(110, 400, down('#7a4ac000', '#b85ab877', '#ff9a9a66', '#ff9a9a00'))),
    towers(1, 290, ['#63389c', '#c8589a'], 0.06),
    towers(2, 250, ['#35226f', '#7a348a'], 0.25),
    towers(8, 170, ['#17113f', '#2a1858'], 0.45),
    bridge(),
  ].join('');
  return svg([
    view,
    clipped(
      band(QUAY, 640, '#000'),
      band(QUAY, 640, '#2a1858'),
      rippled('0.008 0.2', 34, group(`transform="translate(0 ${QUAY * 1.5}) scale(1 -0.5)"`, view)),
      band(QUAY, 640, down('#0d0d3822', '#0a0a2ecc')),
    ),
    band(QUAY - 3, QUAY + 3, '#100c30'),
  ]);
}
