import {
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
  slanted,
  stroke,
  svg,
  times,
  wispy,
} from '../draw.js';
import { birds, land, skyline, stars } from '../nature.js';

/** A crest that winds toward the viewer, between a lit and a shaded face. */
function dune(x, y, width, sway, lit, shade) {
  const depth = 660 - y;
  const outline = `M${x - width} ${y + width * 0.2}C${x - width * 0.5} ${y + width * 0.17} ${x - width * 0.2} ${y + 6} ${x} ${y}
    C${x + width * 0.2} ${y + 10} ${x + width * 0.5} ${y + width * 0.17} ${x + width} ${y + width * 0.21}V900H${x - width}z`;
  const crest = `M${x} ${y}C${x + sway} ${y + depth * 0.16} ${x - sway * 1.3} ${y + depth * 0.24} ${x - sway * 0.5} ${y + depth * 0.46}
    S${x + sway * 1.6} ${y + depth * 0.8} ${x + sway * 0.4} 670H${x - width}V${y}z`;
  const ripple = (row) =>
    Array.from({ length: 60 }, (_, step) => [
      x - 100 + step * 14,
      y + row * (5 + row * 0.12) + step * 1.6 + Math.sin(step * 0.5 + row * 0.8) * 2.2,
    ]);
  return clipped(
    path(outline, '#000'),
    band(y, 640, down(...lit)),
    faint(
      0.13,
      times(30, (row) => stroke(line(ripple(row)), shade[0], 1.3)),
    ),
    path(crest, slanted(0.3, 1, ...shade)),
  );
}

const CAMEL = `M-20-27q3-13 11-15q5-9 11-1q7 3 10 10q7 2 8-8q0-8 6-7l7 3v3h-6q0 19-14 19l1 11l4 12h-3l-5-12l-2-7l-3 19h-3l2-21
  q-7 1-15-2l-1 10l3 13h-3l-4-12l-5 12h-3l4-14z`;
const RIDER = 'M-8-44l2-13q-2-7 3-7t3 7l4 13z';

export function dunes() {
  const ridge = skyline(5, 428, 12, 500, 1);
  return svg([
    band(0, 440, down('#34205f', '#8f3a78', [0.66, '#f0705c'], [0.88, '#ffb765'], '#ffd98a')),
    stars(3, 120, 170),
    glow(1130, 340, 620, 380, '#ffcf7d'),
    circle(1130, 330, 112, down('#fffbe0', '#ffd98a')),
    wispy('0.0016 0.03', 11, band(90, 340, down('#b8447a00', '#d9567499', '#ff9a6688', '#ff9a6600'))),
    faint(
      0.5,
      polygon(
        [
          [120, 420],
          [210, 352],
          [222, 330],
          [330, 328],
          [346, 356],
          [400, 380],
          [414, 350],
          [446, 350],
          [462, 384],
          [560, 420],
        ],
        '#c9566c',
      ),
    ),
    land(skyline(2, 404, 20, 260, 2), down('#ee8a62', '#f7a468')),
    land(ridge, down('#c9535a', '#f08a55')),
    times(5, (index) => {
      const x = 1010 + index * 62;
      return placed(
        x,
        ridge(x) + 2,
        1 - (index % 2) * 0.08,
        path(CAMEL + (index % 2 ? '' : RIDER), '#4a1a45'),
      );
    }),
    dune(640, 424, 620, 70, ['#ffb468', '#e8764a'], ['#b04560', '#7d2f5e']),
    dune(1440, 452, 760, 90, ['#ffa95c', '#dc6443'], ['#9a3a5c', '#5d2456']),
    dune(250, 452, 900, 110, ['#fb9a52', '#c9503f'], ['#74295a', '#3d1848']),
    birds(2, 820, 190, 5, '#5d2456'),
  ]);
}
