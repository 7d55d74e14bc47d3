// Ties each compiled movie and class to its Haxe source, so that a test can tell a stale one without Haxe.
import { createHash } from 'node:crypto';
import { readdirSync, readFileSync } from 'node:fs';
import { join, posix } from 'node:path';
import { root } from './run.js';

export const HASHES_FILE = join(root, 'scripts/movie-hashes.json');

/** @param {string} folder */
function filesIn(folder) {
  const names = readdirSync(join(root, folder), { recursive: true, encoding: 'utf8' });
  return names.map((name) => posix.join(folder, name.replaceAll('\\', '/'))).sort();
}

export function findRecipes() {
  return ['bench', 'runtime', 'samples', 'test'].flatMap(filesIn).filter((path) => path.endsWith('.hxml'));
}

/** @param {string[]} paths */
function hashOf(paths) {
  const hash = createHash('sha256');
  // Git may have given text files Windows line endings.
  for (const path of paths) hash.update(readFileSync(join(root, path), 'latin1').replaceAll('\r\n', '\n'));
  return hash.digest('hex').slice(0, 16);
}

/**
 * The hashes of what goes into a recipe, and of what came out of it.
 * @param {string} recipe
 */
export function hashesOf(recipe) {
  const folder = posix.dirname(recipe);
  const text = readFileSync(join(root, recipe), 'utf8');
  /** @param {RegExp} option */
  const named = (option) => [...text.matchAll(option)].map(([, path = '']) => posix.join(folder, path));
  const files = [folder, ...named(/^-(?:cp|p|-class-path) (\S+)/gm)].flatMap(filesIn);
  const sources = files.filter((path) => /\.hx$|\/extract\.js$/.test(path));
  // Classes are taken out of a library, into modules beside the recipe.
  const outputs = [...named(/^--?swf (\S+\.swf)/gm), ...files.filter((path) => path.endsWith('.ts'))];
  if (outputs.length === 0) throw new Error(`${recipe} names nothing that it compiles.`);
  return { source: hashOf([recipe, ...sources]), compiled: hashOf(outputs) };
}
