// Compiles every .hxml whose path contains the argument. The movies are committed, so only their authors need Haxe.
import { execFileSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { findRecipes, HASHES_FILE, hashesOf } from './movie-sources.js';
import { root } from './run.js';

const [filter = ''] = process.argv.slice(2);
const recipes = findRecipes();
const hashes = JSON.parse(readFileSync(HASHES_FILE, 'utf8'));
for (const recipe of recipes.filter((path) => path.includes(filter))) {
  console.log(recipe);
  execFileSync('haxe', [basename(recipe)], { cwd: join(root, dirname(recipe)), stdio: 'inherit' });
  hashes[recipe] = hashesOf(recipe);
}
const current = Object.fromEntries(recipes.map((recipe) => [recipe, hashes[recipe]]));
writeFileSync(HASHES_FILE, `${JSON.stringify(current, null, 2)}\n`);
