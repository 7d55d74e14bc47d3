import { existsSync } from 'node:fs';
import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { PNG } from 'pngjs';

/** @import { ExpectedPicture, TestCase } from './cases.js' */
/** @import { Played, Players, Side } from './players.js' */
/** @typedef {{ errors: number, output?: string | Buffer, note?: string }} Difference */
/** @typedef {Difference & { kind: 'trace' | 'picture', file: string }} Check */

/** Milliseconds that a loaded file gets to take effect: at first, and on both sides before a movie is called behind. */
const LOAD_WAITS = /** @type {const} */ ([15, 250]);

/** @param {string} text */
const linesOf = (text) => text.replace(/\r\n?/g, '\n').replaceAll('\0', '').trimEnd().split('\n');

/**
 * The lines that are missing or too many, and one more if they are all there in another order.
 * @param {string} expectedText
 * @param {string[]} traces
 * @returns {Difference}
 */
function checkTrace(expectedText, traces) {
  const [expected, actual] = [linesOf(expectedText), linesOf(traces.join('\n'))];
  /** @type {Map<string, number>} */
  const surplus = new Map();
  for (const line of actual) surplus.set(line, (surplus.get(line) ?? 0) + 1);
  for (const line of expected) surplus.set(line, (surplus.get(line) ?? 0) - 1);
  const at = [...expected, undefined].findIndex((line, index) => line !== actual[index]);
  if (at < 0) return { errors: 0 };
  const errors = [...surplus.values()].reduce((sum, count) => sum + Math.abs(count), 1);
  return { errors, output: actual.join('\n'), note: `line ${at + 1} is ${actual[at]}, not ${expected[at]}` };
}

/**
 * The channels that are further off than the test allows, beyond the number that it allows.
 * @param {Buffer} expectedBytes
 * @param {string | undefined} dataUrl
 * @param {ExpectedPicture} picture
 * @returns {Difference}
 */
function checkPicture(expectedBytes, dataUrl, { tolerance, allowed }) {
  const expected = PNG.sync.read(expectedBytes);
  const output = dataUrl ? Buffer.from(dataUrl.split(',')[1] ?? '', 'base64') : undefined;
  const actual = output && PNG.sync.read(output);
  if (actual?.width !== expected.width || actual.height !== expected.height)
    return { errors: expected.data.length, output, note: 'there is no picture of the right size' };
  let outliers = 0;
  for (let at = 0; at < expected.data.length; at++)
    if (Math.abs((expected.data[at] ?? 0) - (actual.data[at] ?? 0)) > tolerance) outliers++;
  return { errors: Math.max(outliers - allowed, 0), output, note: `${outliers} channels are off` };
}

/**
 * @param {TestCase} testCase
 * @param {Played} played
 */
async function check({ path, traceFile, pictures }, played) {
  /** @type {Check[]} */
  const checks = [];
  if (existsSync(join(path, traceFile))) {
    const expected = await readFile(join(path, traceFile), 'utf8');
    checks.push({ kind: 'trace', file: traceFile, ...checkTrace(expected, played.traces) });
  }
  for (const picture of pictures) {
    const expected = await readFile(join(path, picture.file));
    const result = checkPicture(expected, played.pictures[picture.tick], picture);
    checks.push({ kind: 'picture', file: picture.file, ...result });
  }
  // A movie that should trace nothing has not passed by failing to play.
  const { failure } = played;
  return failure ? checks.map((each) => ({ ...each, errors: each.errors + 1, note: failure })) : checks;
}

/** @param {Check[]} checks */
const errorsOf = (checks) => checks.map(({ errors }) => errors);

/**
 * We are behind where we are further from what is expected than stock is. Returns a line for each such place.
 * @param {TestCase} testCase
 * @param {Players} players
 * @param {import('./results.js').Results} results
 */
export async function compareCase(testCase, players, results) {
  const { name } = testCase;
  /** @type {(side: Side, loadWait: number, hidesFonts?: boolean) => Promise<Check[]>} */
  const run = async (side, loadWait, hidesFonts) =>
    check(testCase, await players.play(side, { ...testCase, hidesFonts }, loadWait));
  /** @type {(check: Check, index: number) => boolean} */
  const isWorse = ({ errors }, index) => errors > (results.stock[name]?.[index] ?? 0);

  let ours = await run('ours', LOAD_WAITS[0]);
  if (ours.some(isWorse)) results.stock[name] ??= errorsOf(await run('stock', LOAD_WAITS[0]));
  if (ours.some(isWorse)) {
    const stock = await run('stock', LOAD_WAITS[1]);
    results.stock[name] = errorsOf(stock);
    ours = await run('ours', LOAD_WAITS[1]);
    if (ours.some(isWorse)) await results.keepOutputs(name, 'stock', stock);
  }
  // These tests expect Ruffle's own font where we use the visitor's. A run with that font shows if nothing else differs.
  const withThatFont =
    testCase.usesRufflesFont && ours.some(isWorse) ? await run('ours', LOAD_WAITS[1], true) : ours;
  const judged = ours.map((each, index) => {
    const behind = isWorse(each, index) && isWorse(/** @type {Check} */ (withThatFont[index]), index);
    return { ...each, behind, behindByFont: isWorse(each, index) && !behind };
  });
  results.ours[name] = judged.map(({ kind, file, errors, behind, behindByFont }) => ({
    kind,
    file,
    errors,
    behind,
    behindByFont,
  }));
  await results.keepOutputs(name, 'ours', ours.filter(isWorse));
  return judged.filter(({ behind }) => behind).map(({ file, note }) => `${file}: ${note}`);
}
