import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { findRecipes, HASHES_FILE, hashesOf } from '../../../scripts/movie-sources.js';

test('each committed movie and class was compiled from the Haxe source beside it', () => {
  const recipes = findRecipes();
  expect(recipes).toContain('runtime/emulator/helper-swfs/host/host.hxml');
  const found = Object.fromEntries(recipes.map((recipe) => [recipe, hashesOf(recipe)]));
  expect(found, 'Run "npm run movies".').toEqual(JSON.parse(readFileSync(HASHES_FILE, 'utf8')));
});
