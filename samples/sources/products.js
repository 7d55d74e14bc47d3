// An invented range of audio gear, on transparent squares.
import {
  across,
  circle,
  clipped,
  down,
  ellipse,
  faint,
  group,
  path,
  radial,
  rect,
  ring,
  rotated,
  slanted,
  stroke,
  svg,
  times,
} from './draw.js';

const SIDE = 640;
const brass = () => across('#9c6a35', '#ffe2ad', '#d9a25c', '#8a5a2b');

function knob(x, y, radius, degrees) {
  return [
    circle(x + 2, y + 5, radius + 5, radial([0.7, '#00000066'], '#00000000')),
    circle(x, y, radius, slanted(1, 1, '#fff0cc', '#b9823f', '#6e4420')),
    circle(x, y, radius * 0.82, slanted(1, 1, '#d9a25c', '#ffe9bd', '#c48f4c')),
    rotated(degrees, x, y, rect(x - 2, y - radius * 0.75, 4, radius * 0.42, '#4a2c12', 2)),
  ].join('');
}

export function headphones() {
  const half = [
    stroke('M128 290L136 372', '#d9a25c', 12),
    rect(107, 268, 42, 44, brass(), 9),
    rotated(
      -9,
      170,
      450,
      rect(166, 338, 92, 232, across('#15131f', '#423c55', '#221e30'), 46),
      faint(0.35, stroke('M222 352q22 100 0 204', '#8d84a8', 2)),
      rect(146, 346, 34, 216, down('#9c6a35', '#ffe2ad', '#d9a25c', '#8a5a2b'), 16),
      path('M158 350Q84 362 84 454T158 558z', slanted(1, 0.7, '#fffaf0', '#f0e2d0', '#ad9a8c')),
      faint(0.8, stroke('M134 378q-30 18-33 66', '#ffffff', 6)),
      rect(130, 336, 15, 122, brass(), 7),
      knob(137, 454, 15, 0),
    ),
  ].join('');
  const arch = (radius, y) =>
    `M${320 - radius} ${y}C${300 - radius} ${y - 310} ${340 + radius} ${y - 310} ${320 + radius} ${y}`;
  return svg(
    [
      stroke('M160 186C196 22 444 22 480 186', down('#423c55', '#15131f'), 46),
      stroke(arch(192, 280), down('#fffaf0', '#cdbba9'), 36),
      faint(0.55, `<g stroke-dasharray="7 8">${stroke(arch(192, 280), '#a8875f', 2)}</g>`),
      half,
      group(`transform="translate(${SIDE} 0) scale(-1 1)"`, half),
    ],
    SIDE,
    SIDE,
  );
}

export function radio() {
  const grille = rect(84, 236, 250, 270, down('#2b2622', '#171412'), 24);
  return svg(
    [
      stroke('M520 200L590 40', '#e6e0d6', 6),
      circle(590, 40, 9, '#ffe2ad'),
      stroke('M180 196V150q0-34 34-34H426q34 0 34 34V196', down('#a8643a', '#6e3a1f'), 22),
      times(
        2,
        (index) =>
          rect(160 + index * 280, 176, 40, 24, brass(), 6) +
          rect(110 + index * 360, 540, 60, 34, brass(), 10),
      ),
      rect(40, 192, 560, 360, down('#ff9a76', [0.15, '#f4694b'], '#b93a2e'), 60),
      faint(0.5, stroke('M100 202H540', '#ffe0d0', 4)),
      rect(64, 216, 512, 310, down('#fffaf0', '#e6d6bf'), 40),
      grille,
      clipped(
        grille,
        circle(209, 371, 108, radial('#5a5048', [0.3, '#0c0a09'], [0.85, '#453d36'], '#0c0a09')),
        times(14, (index) => rect(84, 244 + index * 19, 250, 7, down('#ffe9bd', '#a8753a'))),
      ),
      circle(455, 330, 94, slanted(1, 1, '#8a5a2b', '#ffe2ad')),
      circle(455, 330, 87, radial('#fff6d8', '#ffd27a')),
      times(41, (tick) =>
        rotated(-140 + tick * 7, 455, 330, rect(454, 252, 2, tick % 5 ? 9 : 18, '#6e4420')),
      ),
      rotated(38, 455, 330, rect(453, 254, 4, 80, '#d8331f', 2)),
      knob(455, 330, 36, 38),
      knob(398, 474, 28, -50),
      knob(512, 474, 28, 70),
      circle(455, 474, 6, '#3fd08a'),
    ],
    SIDE,
    SIDE,
  );
}

/** The record is a picture of its own, so that the banner can spin it. */
export function record() {
  const sheen = (degrees) =>
    rotated(
      degrees,
      240,
      240,
      path('M240 240L180 12Q240-4 300 12z', across('#ffffff00', '#ffffff38', '#ffffff00')),
    );
  return svg(
    [
      circle(240, 240, 236, '#121118'),
      times(36, (groove) => ring(240, 240, 92 + groove * 4, groove % 9 ? '#2a2835' : '#050508', 1.4)),
      sheen(40),
      sheen(220),
      circle(240, 240, 80, '#ffc15e'),
      path('M160 240a80 80 0 0 0 160 0z', '#f4694b'),
      ellipse(240, 208, 18, 18, '#fffaf0'),
      times(3, (index) => rect(200 + index * 10, 262 + index * 13, 80 - index * 20, 5, '#fffaf0', 2)),
      circle(240, 240, 6, '#e6e0d6'),
    ],
    480,
    480,
  );
}

export function deck() {
  return svg(
    [
      rect(10, 76, 620, 500, '#4a2814', 36),
      rect(10, 62, 620, 500, slanted(1, 1, '#d99a5e', '#a8643a', '#8a4c28'), 36),
      clipped(
        rect(10, 62, 620, 500, '#000', 36),
        times(60, (row) =>
          faint(
            0.1 + (row % 3) * 0.05,
            stroke(`M0 ${60 + row * 9}q160 ${Math.sin(row / 3) * 16} 320 0t320 0`, '#4a2814', 1.2),
          ),
        ),
      ),
      circle(264, 322, 246, radial([0.85, '#00000088'], '#00000000')),
      circle(260, 312, 226, slanted(1, 1, '#ffffff', '#9a97a6', '#e6e0d6', '#6d6a7a')),
      circle(548, 160, 52, slanted(1, 1, '#423c55', '#15131f')),
      knob(566, 500, 30, 30),
      circle(56, 518, 8, '#3fd08a'),
    ],
    SIDE,
    SIDE,
  );
}

export function toneArm() {
  const arm = 'M556 104L528 330Q522 372 484 396L420 436';
  return svg(
    [
      faint(0.3, group('transform="translate(6 12)"', stroke(arm, '#000000', 12))),
      stroke(arm, '#b5b1bf', 11),
      stroke(arm, '#ffffff', 4),
      rotated(7, 556, 104, rect(534, 84, 44, 38, brass(), 6)),
      rotated(
        -32,
        410,
        442,
        rect(376, 427, 62, 30, down('#fffaf0', '#cdbba9'), 6),
        rect(380, 433, 12, 18, '#f4694b', 3),
      ),
      knob(548, 160, 26, 7),
    ],
    SIDE,
    SIDE,
  );
}
