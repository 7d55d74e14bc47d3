// Small helpers that write SVG. Every picture is seeded, so it comes out the same each time.

export const WIDTH = 1600;
export const HEIGHT = 640;

export const mix = (from, to, amount) => from + (to - from) * amount;
export const times = (count, draw) => Array.from({ length: count }, (_, index) => draw(index)).join('');

/** `random()` is from 0 to 1, and `random(a, b)` from a to b. */
export function seeded(seed) {
  let state = seed * 7919 + 13;
  return (min = 0, max = 1) => {
    state = (state + 0x6d2b79f5) | 0;
    let bits = Math.imul(state ^ (state >>> 15), state | 1);
    bits ^= bits + Math.imul(bits ^ (bits >>> 7), bits | 61);
    return mix(min, max, ((bits ^ (bits >>> 14)) >>> 0) / 2 ** 32);
  };
}

/** Smooth noise from -1 to 1, with finer detail for each octave. */
export function noise(seed, octaves = 4) {
  const random = seeded(seed);
  const table = Array.from({ length: 256 }, () => random(-1, 1));
  return (x) => {
    let sum = 0;
    for (let octave = 0; octave < octaves; octave++) {
      const at = x * 2 ** octave + octave * 37;
      const cell = Math.floor(at);
      const within = at - cell;
      sum +=
        mix(table[cell & 255], table[(cell + 1) & 255], within * within * (3 - 2 * within)) / 2 ** octave;
    }
    return sum / 1.6;
  };
}

let definitions = [];

function define(write) {
  const id = `d${definitions.length}`;
  definitions.push(write(id));
  return `url(#${id})`;
}

/** Each stop is a colour, with an optional alpha, or `[offset, colour]`. */
function stops(colours) {
  return times(colours.length, (index) => {
    const [offset, colour] = Array.isArray(colours[index])
      ? colours[index]
      : [index / (colours.length - 1), colours[index]];
    const opacity = parseInt(colour.slice(7) || 'ff', 16) / 255;
    return `<stop offset="${offset}" stop-color="${colour.slice(0, 7)}" stop-opacity="${opacity}"/>`;
  });
}

export const slanted = (x, y, ...colours) =>
  define((id) => `<linearGradient id="${id}" x2="${x}" y2="${y}">${stops(colours)}</linearGradient>`);
export const down = (...colours) => slanted(0, 1, ...colours);
export const across = (...colours) => slanted(1, 0, ...colours);
export const radial = (...colours) =>
  define((id) => `<radialGradient id="${id}">${stops(colours)}</radialGradient>`);

export const group = (attributes, ...shapes) => `<g ${attributes}>${shapes.join('')}</g>`;
export const placed = (x, y, scale, ...shapes) =>
  group(`transform="translate(${x} ${y}) scale(${scale})"`, ...shapes);
export const rotated = (degrees, x, y, ...shapes) =>
  group(`transform="rotate(${degrees} ${x} ${y})"`, ...shapes);
export const faint = (opacity, ...shapes) => group(`opacity="${opacity}"`, ...shapes);
export const clipped = (outline, ...shapes) =>
  group(`clip-path="${define((id) => `<clipPath id="${id}">${outline}</clipPath>`)}"`, ...shapes);

function filtered(primitives, shapes) {
  const region = `filterUnits="userSpaceOnUse" x="-100" y="-100" width="${WIDTH + 200}" height="${HEIGHT + 200}"`;
  const filter = define(
    (id) => `<filter id="${id}" ${region} color-interpolation-filters="sRGB">${primitives}</filter>`,
  );
  return group(`filter="${filter}"`, ...shapes);
}

export const soft = (deviation, ...shapes) =>
  filtered(`<feGaussianBlur stdDeviation="${deviation}"/>`, shapes);
export const rippled = (frequency, scale, ...shapes) =>
  filtered(
    `<feTurbulence type="fractalNoise" baseFrequency="${frequency}" numOctaves="3"/>
     <feDisplacementMap in="SourceGraphic" scale="${scale}" xChannelSelector="R" yChannelSelector="G"/>
     <feGaussianBlur stdDeviation="1.2 0.6"/>`,
    shapes,
  );
/** Keeps only wisps of the shapes. */
export const wispy = (frequency, seed, ...shapes) =>
  filtered(
    `<feTurbulence type="fractalNoise" baseFrequency="${frequency}" numOctaves="5" seed="${seed}"/>
     <feColorMatrix values="0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 4.5 0 0 0 -2.2"/>
     <feComposite in="SourceGraphic" operator="in"/>`,
    shapes,
  );

export const rect = (x, y, width, height, fill, radius = 0) =>
  `<rect x="${x}" y="${y}" width="${width}" height="${height}" rx="${radius}" fill="${fill}"/>`;
export const ellipse = (x, y, radiusX, radiusY, fill) =>
  `<ellipse cx="${x}" cy="${y}" rx="${radiusX}" ry="${radiusY}" fill="${fill}"/>`;
export const circle = (x, y, radius, fill) => ellipse(x, y, radius, radius, fill);
export const path = (outline, fill) => `<path d="${outline}" fill="${fill}"/>`;
export const stroke = (outline, colour, width) =>
  `<path d="${outline}" fill="none" stroke="${colour}" stroke-width="${width}" stroke-linecap="round" stroke-linejoin="round"/>`;
export const ring = (x, y, radius, colour, width) =>
  `<circle cx="${x}" cy="${y}" r="${radius}" fill="none" stroke="${colour}" stroke-width="${width}"/>`;
export const line = (points) => `M${points.map(([x, y]) => `${x.toFixed(1)} ${y.toFixed(1)}`).join('L')}`;
export const polygon = (points, fill) => path(`${line(points)}Z`, fill);
export const band = (top, bottom, fill) => rect(0, top, WIDTH, bottom - top, fill);
export const glow = (x, y, radiusX, radiusY, colour) =>
  ellipse(
    x,
    y,
    radiusX,
    radiusY,
    radial(`${colour}ee`, [0.2, `${colour}88`], [0.55, `${colour}26`], `${colour}00`),
  );

export function svg(shapes, width = WIDTH, height = HEIGHT) {
  const defs = definitions.join('');
  definitions = [];
  return `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}"><defs>${defs}</defs>${shapes.join('')}</svg>`;
}
