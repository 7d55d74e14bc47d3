// The layout of Ruffle's tests: https://github.com/ruffle-rs/ruffle/blob/v0.6.0/tests/README.md
import { existsSync } from 'node:fs';
import { readdir, readFile } from 'node:fs/promises';
import { basename, dirname, join, sep } from 'node:path';
import { build } from 'esbuild';
import { parse } from 'smol-toml';
import { root } from '../run.js';

/** @typedef {{ tolerance?: number, max_outliers?: number }} Limits */
/** @typedef {Limits & { checks?: Limits[], known_failure?: unknown, trigger?: number | string }} ImageComparison */

/**
 * @typedef {object} PlayerOptions
 * @property {unknown} [max_execution_duration]
 * @property {string} [runtime]
 * @property {{ width: number, height: number }} [viewport_dimensions]
 * @property {boolean} [with_audio]
 * @property {boolean} [with_default_font]
 * @property {{ quality?: string }} [with_renderer]
 */

/**
 * What is used of a `test.toml`. Each has `num_frames` or `num_ticks`.
 * @typedef {object} TestOptions
 * @property {unknown} [default_fonts]
 * @property {boolean} [ignore]
 * @property {Record<string, ImageComparison>} [image_comparisons]
 * @property {unknown} [known_failure]
 * @property {number} [num_frames]
 * @property {number} [num_ticks]
 * @property {string} [output_path]
 * @property {PlayerOptions} [player_options]
 * @property {Record<string, TestOptions>} [subtests]
 * @property {number} [tick_rate]
 */

/** @typedef {{ width: number, height: number, frameRate: number }} Stage */
/** @typedef {{ file: string, tick: number, tolerance: number, allowed: number }} ExpectedPicture */

/**
 * @typedef {object} TestCase
 * @property {string} name
 * @property {string} path
 * @property {number} ticks
 * @property {number} [tickMilliseconds]
 * @property {string} traceFile
 * @property {ExpectedPicture[]} pictures
 * @property {'webgl' | 'canvas'} renderer
 * @property {string} quality
 * @property {boolean} usesRufflesFont
 * @property {boolean} hasSound
 * @property {() => Promise<Stage>} stage
 */

/** Movies that are made to break a player. */
const HOSTILE = /fuzz|crash|secur|panic|malform|overflow|recurs|\/timeout$/i;
const MAX_SIDE = 4096;

/** @returns {Promise<{ readSwf(bytes: Uint8Array): Promise<Stage> }>} */
async function importReader() {
  const entryPoints = [join(root, 'runtime/swf/swf.ts')];
  const { outputFiles } = await build({ entryPoints, bundle: true, format: 'esm', write: false });
  const { contents } = /** @type {import('esbuild').OutputFile} */ (outputFiles[0]);
  return import(`data:text/javascript;base64,${Buffer.from(contents).toString('base64')}`);
}

const { readSwf } = await importReader();

/**
 * A test with variants is played as its last one, which is for the newest Flash Player.
 * @param {TestOptions} options
 */
function withLastVariant(options) {
  const variant = Object.values(options.subtests ?? {}).at(-1) ?? {};
  return { ...options, ...variant, player_options: { ...options.player_options, ...variant.player_options } };
}

/**
 * Stock fails the known failures too, and the rest need input, a server or AIR.
 * @param {string} path
 * @param {ReturnType<typeof withLastVariant>} options
 */
function canBePlayed(path, options) {
  return (
    existsSync(join(path, 'test.swf')) &&
    !['input.json', 'socket.json'].some((file) => existsSync(join(path, file))) &&
    !options.ignore &&
    !options.known_failure &&
    !options.player_options.max_execution_duration &&
    options.player_options.runtime !== 'AIR'
  );
}

/**
 * @param {TestOptions} options
 * @param {number} ticks
 * @returns {ExpectedPicture[]}
 */
function picturesOf(options, ticks) {
  return Object.entries(options.image_comparisons ?? {})
    .filter(([, { known_failure, trigger }]) => !known_failure && trigger !== 'fs_command')
    .map(([name, comparison]) => {
      const { tolerance = 0, max_outliers: allowed = 0 } = comparison.checks?.[0] ?? comparison;
      const tick = typeof comparison.trigger === 'number' ? comparison.trigger : ticks;
      return { file: `${name}.expected.png`, tick, tolerance, allowed };
    });
}

/**
 * @param {string} file
 * @param {PlayerOptions['viewport_dimensions']} [viewport]
 */
export async function stageOf(file, viewport) {
  const bytes = new Uint8Array(await readFile(file));
  // If our reader refuses the movie, stock still gets its chance, on Flash's default stage.
  const swf = await readSwf(bytes).catch(() => ({ width: 550, height: 400, frameRate: 24 }));
  /** @param {'width' | 'height'} name */
  const side = (name) => Math.min(Math.max(Math.round((viewport ?? swf)[name]), 1), MAX_SIDE);
  return { width: side('width'), height: side('height'), frameRate: swf.frameRate || 1000 };
}

/**
 * @param {string} checkout
 * @param {RegExp} pattern
 */
export async function findCases(checkout, pattern) {
  const folder = join(checkout, 'tests/tests/swfs');
  if (!existsSync(folder)) throw new TypeError(`${checkout} has no tests/tests/swfs. Is it Ruffle's source?`);
  const names = (await readdir(folder, { recursive: true }))
    .filter((file) => basename(file) === 'test.toml')
    .map((file) => dirname(file).replaceAll(sep, '/'))
    .filter((name) => pattern.test(name))
    .sort();
  /** @type {TestCase[]} */
  const cases = [];
  for (const name of names.filter((each) => !HOSTILE.test(each))) {
    const path = join(folder, name);
    const options = withLastVariant(parse(await readFile(join(path, 'test.toml'), 'utf8')));
    if (!canBePlayed(path, options)) continue;
    const ticks = /** @type {number} */ (options.num_frames ?? options.num_ticks);
    const renderer = options.player_options.with_renderer;
    cases.push({
      name,
      path,
      ticks,
      tickMilliseconds: options.tick_rate,
      traceFile: options.output_path ?? 'output.txt',
      pictures: picturesOf(options, ticks).filter(({ file }) => existsSync(join(path, file))),
      // The canvas renderer starts several times sooner, and most movies only trace.
      renderer: renderer ? 'webgl' : 'canvas',
      quality: renderer?.quality ?? 'high',
      usesRufflesFont: Boolean(options.player_options.with_default_font || options.default_fonts),
      hasSound: Boolean(options.player_options.with_audio),
      stage: () => stageOf(join(path, 'test.swf'), options.player_options.viewport_dimensions),
    });
  }
  return { folder, cases, leftOut: names.length - cases.length };
}
