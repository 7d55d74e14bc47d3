// Compiles every .hxml whose path contains the argument. The movies are committed, so only their authors need Haxe.
import { execFileSync } from 'node:child_process';
import { basename, dirname, join } from 'node:path';
import { root } from './run.js';

const [filter = ''] = process.argv.slice(2);
const listing = execFileSync('git', ['ls-files', '-co', '--exclude-standard', '*.hxml'], { cwd: root });
for (const recipe of listing.toString().split('\n')) {
  if (!recipe || !recipe.includes(filter)) continue;
  console.log(recipe);
  execFileSync('haxe', [basename(recipe)], { cwd: join(root, dirname(recipe)), stdio: 'inherit' });
}
