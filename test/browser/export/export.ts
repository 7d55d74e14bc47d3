import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { findChromium } from '../../../scripts/browsers.js';
import { avm1Movie, stop } from '../../support/avm1-movie.js';
import { solidPng } from '../../support/pixels.js';
import { root } from '../../support/server.js';
import { expect, test as base } from '../cli/workspace.js';

export { expect };

export const [RED, GREEN, BLUE, BLACK] = ['#ff0000', '#00ff00', '#0000ff', '#000000'];

export const fixture = (path) => readFileSync(join(root, path));

export const STEPPER = {
  'stepper.swf': fixture('test/movies/stepper/stepper.swf'),
  'dot.png': solidPng(8, 8, GREEN),
};

/** 64 by 32 at 10 frames a second. A red square of 8 pixels is at x = 4 × the frame's index. */
export function slidingMovie(frameCount, { stops = false } = {}) {
  const frames = Array.from({ length: frameCount }, (_, index) => ({
    remove: index > 0 ? [1] : [],
    place: [{ depth: 1, x: index * 4, colour: RED, width: 8, height: 8 }],
    actions: stops && index === frameCount - 1 ? [stop] : undefined,
  }));
  return avm1Movie({ width: 64, height: 32, frameRate: 10, frames });
}

/** Blank, then a small black bar for a second, then a blue field with a red square for good. */
export function preloadingMovie() {
  const frames = Array.from({ length: 9 }, () => ({}));
  frames[2] = { place: [{ depth: 1, x: 24, y: 15, colour: BLACK, width: 16, height: 2 }] };
  frames[8] = {
    remove: [1],
    place: [
      { depth: 2, colour: BLUE, width: 64, height: 32 },
      { depth: 3, x: 8, y: 8, colour: RED, width: 16, height: 16 },
    ],
    actions: [stop],
  };
  return avm1Movie({ width: 64, height: 32, frameRate: 4, frames });
}

export const test = base.extend({
  /** Runs the command with the tests' Chromium, and expects an exit code. */
  run: async ({ workspace }, use) => {
    const chromium = findChromium();
    await use(async (line, { code = 0, env } = {}) => {
      const options = { env: { ...(chromium && { AFTERFLASH_CHROMIUM: chromium }), ...env } };
      const result = await workspace.start(line.split(' '), options).ended;
      expect(result.code, result.stdout + result.stderr).toBe(code);
      return result;
    });
  },
});
