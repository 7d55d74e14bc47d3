// The things that the landscapes are made of.
import {
  circle,
  clipped,
  down,
  faint,
  HEIGHT,
  mix,
  noise,
  polygon,
  seeded,
  stroke,
  times,
  WIDTH,
} from './draw.js';

/** A line from one point to another, broken like rock. */
export function jagged(from, to, random, roughness = 0.16, depth = 5) {
  if (depth === 0) return [from, to];
  const reach = Math.hypot(to[0] - from[0], to[1] - from[1]) * roughness;
  const middle = [0, 1].map((axis) => (from[axis] + to[axis]) / 2 + random(-reach, reach) * 0.7);
  return [
    ...jagged(from, middle, random, roughness, depth - 1),
    ...jagged(middle, to, random, roughness, depth - 1).slice(1),
  ];
}

/** The height of rolling ground at each x. */
export function skyline(seed, y, height, length = 300, octaves = 4) {
  const wave = noise(seed, octaves);
  return (x) => y + wave(x / length) * height;
}

export function land(heightAt, fill, bottom = HEIGHT) {
  const edge = Array.from({ length: WIDTH / 4 + 1 }, (_, step) => [step * 4, heightAt(step * 4)]);
  return polygon([...edge, [WIDTH, bottom], [0, bottom]], fill);
}

/** Lit from the left, with ribs of light and shade that run down from its ridges. */
export function mountain(seed, [x, top], spread, base, { lit, shade, haze }) {
  const random = seeded(seed);
  const left = jagged([x, top], [x - spread, base], random);
  const right = jagged([x, top], [x + spread, base], random);
  const spine = jagged([x, top], [x + spread * random(0, 0.3), base], random, 0.28);
  const outline = [...left.toReversed(), ...right];
  const ribs = (ridge, lean, fill, count) =>
    times(count, () => {
      const start = ridge[Math.floor(random(2, 26))];
      const length = random(0.15, 0.5) * (base - top);
      const tip = [start[0] + lean * length * random(0.2, 0.8), start[1] + length];
      const elbow = [mix(start[0], tip[0], 0.5) + length * random(0.06, 0.2), mix(start[1], tip[1], 0.5)];
      const edges = [
        [start, tip],
        [tip, elbow],
        [elbow, start],
      ];
      return polygon(
        edges.flatMap(([from, to]) => jagged(from, to, random, 0.2, 3)),
        fill,
      );
    });
  return clipped(
    polygon(outline, '#000'),
    polygon(outline, down(...shade)),
    polygon([...left.toReversed(), ...spine], down(...lit)),
    faint(0.62, ribs(left, -0.1, shade[0], 9), ribs(spine, -1, shade[0], 7)),
    faint(0.22, ribs(right, 0.2, lit[0], 8), ribs(spine, 0.8, lit[0], 4)),
    polygon(outline, down([0.4, `${haze}00`], `${haze}ee`)),
  );
}

export function pine(x, foot, height, fill, random) {
  const tiers = Math.round(Math.min(26, 5 + height / 12));
  const side = (direction) =>
    Array.from({ length: tiers }, (_, tier) => {
      const depth = (tier + 1) / tiers;
      const reach = height * 0.19 * depth * random(0.7, 1.2) * direction;
      const y = foot - height * (1 - depth * 0.9);
      return [
        [x + reach, y + random(0, height * 0.015)],
        [x + reach * 0.35, y - height * 0.008],
      ];
    }).flat();
  const trunk = [
    [x + height * 0.015, foot + 8],
    [x - height * 0.015, foot + 8],
  ];
  return polygon([[x, foot - height], ...side(1), ...trunk, ...side(-1).reverse()], fill);
}

export function pines(seed, heightAt, count, height, fill, [from, to] = [0, WIDTH]) {
  const random = seeded(seed);
  return times(count, () => {
    const x = random(from, to);
    return pine(x, heightAt(x) + height * 0.15, height * random(0.55, 1.15), fill, random);
  });
}

export function stars(seed, count, bottom) {
  const random = seeded(seed);
  return times(count, () => {
    const y = random() ** 1.4 * bottom;
    return faint(
      random(0.3, 1) * (1 - y / bottom),
      circle(random(0, WIDTH), y, 0.6 + random() ** 6 * 1.6, '#fff'),
    );
  });
}

export function birds(seed, x, y, count, colour) {
  const random = seeded(seed);
  return times(count, () => {
    const [size, lift] = [random(6, 12), random(0.1, 0.7)];
    const wing = (rise) => `q${size / 2} ${-size * 0.4 + Math.min(0, rise)} ${size} ${rise}`;
    const start = `M${x + random(-130, 130)} ${y + random(-45, 45)}`;
    return stroke(start + wing(size * lift) + wing(-size * lift), colour, 1.8);
  });
}
