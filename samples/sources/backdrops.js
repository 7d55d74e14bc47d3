import {
  across,
  band,
  circle,
  down,
  ellipse,
  faint,
  glow,
  line,
  radial,
  ring,
  seeded,
  slanted,
  stroke,
  svg,
  times,
} from './draw.js';

/** A studio wall with a pool of light where the product stands. */
export const studio = (dark, middle, light) => () =>
  svg([
    band(0, 640, slanted(1, 0.4, dark, middle)),
    glow(1170, 300, 700, 560, light),
    times(7, (index) => faint(0.2 - index * 0.026, ring(1170, 310, 270 + index * 62, '#ffffff', 1.5))),
    band(520, 640, down(`${dark}00`, `${dark}aa`)),
  ]);

/** Ribbons of light in the gallery's own colours. */
export function ribbons() {
  const random = seeded(2);
  const thread = (index) =>
    Array.from({ length: 161 }, (_, step) => {
      const x = step * 10;
      const spread = Math.sin(x / 330 + index * 0.045) * (30 + x * 0.1);
      return [x, 690 - x * 0.075 + spread * 0.55 + Math.sin(x / 210 - index * 0.03) * 26 - index * 1.2];
    });
  const light = across('#6a4dff22', '#b45cf0aa', '#ff7a6b', '#ffc15e');
  return svg([
    band(0, 640, slanted(1, 1, '#17123a', '#2c1654')),
    glow(1350, 520, 760, 480, '#a8388f'),
    times(56, (index) => faint(0.55, stroke(line(thread(index)), light, 1.5))),
    times(50, () =>
      faint(random(0.05, 0.4), circle(random(500, 1600), random(0, 640), random(1, 5), '#ffd9b0')),
    ),
  ]);
}

/** Darkens the top left of a picture, under its caption. */
export const shade = () =>
  svg([ellipse(0, 50, 310, 150, radial('#0a0a28a8', [0.5, '#0a0a2860'], '#0a0a2800'))], 310, 192);

export const orb = () =>
  svg(
    [
      circle(48, 48, 46, slanted(0.6, 1, '#ffe29a', '#ff7a6b', '#d04fb0')),
      circle(36, 30, 24, radial('#ffffffbb', '#ffffff00')),
    ],
    96,
    96,
  );
