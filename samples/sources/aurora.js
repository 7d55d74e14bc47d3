// The frames of a looping aurora, as raw RGB.
import { mix, noise, seeded } from './draw.js';

export const VIDEO = { width: 800, height: 320, rate: 24, seconds: 8 };

const CURTAINS = [
  { foot: 205, slope: -0.1, sway: 34, height: 62, strength: 1, rays: noise(1, 3) },
  { foot: 70, slope: 0.12, sway: 26, height: 44, strength: 0.6, rays: noise(2, 3) },
  { foot: 225, slope: -0.02, sway: 14, height: 36, strength: 0.4, rays: noise(3, 3) },
];

function nightSky() {
  const { width, height } = VIDEO;
  const sky = new Float32Array(width * height * 3);
  const random = seeded(1);
  for (let pixel = 0; pixel < width * height; pixel++) {
    const depth = pixel / width / height;
    const star = random() < 0.0016 ? random() ** 2 * 220 : 0;
    sky.set([mix(5, 12, depth) + star, mix(9, 44, depth) + star, mix(36, 84, depth) + star], pixel * 3);
  }
  return sky;
}

function addCurtain(light, { foot, slope, sway, height, strength, rays }, index, phase) {
  for (let x = 0; x < VIDEO.width; x++) {
    const fold = Math.sin(x / 95 + phase + index * 2) + 0.45 * Math.sin(x / 41 - phase * 2 + index);
    const edge = foot + slope * x + fold * sway * 0.6;
    const brightness =
      strength * (0.25 + (x / VIDEO.width) * 0.95) * (0.8 + 0.25 * Math.sin(x / 60 - phase * 2));
    for (let y = 0; y < Math.min(VIDEO.height, edge + 40); y++) {
      const above = (edge - y) / height;
      const ray = 0.8 + 0.4 * rays((x + (y - 160) * (x - 500) * -0.0006) / 13 + fold * 1.6);
      const green = brightness * ray * (above < 0 ? Math.exp(above * 7) : Math.exp(-above * 1.25));
      const violet = brightness * ray * Math.exp(-((above - 1.7) ** 2)) * 0.36;
      const at = (y * VIDEO.width + x) * 3;
      light[at] += green * 70 + violet * 230;
      light[at + 1] += green * 400 + violet * 30;
      light[at + 2] += green * 170 + violet * 300;
    }
  }
}

export function auroraFrames() {
  const sky = nightSky();
  const count = VIDEO.rate * VIDEO.seconds;
  const frames = Array.from({ length: count }, (_, frame) => {
    const light = sky.slice();
    CURTAINS.forEach((curtain, index) => addCurtain(light, curtain, index, (frame / count) * 2 * Math.PI));
    return Uint8Array.from(light, (value) => 255 * (1 - Math.exp(-value / 220)));
  });
  return Buffer.concat(frames);
}
