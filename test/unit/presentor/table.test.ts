import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { REFERENCE_PAGE, writeReference } from '../../../scripts/presentor-reference.js';
import { ENTRIES, scenesOf } from '../../support/presentor-scenes.js';
import { meaning, read } from './read.js';

test('every entry of the table changes the model', () => {
  const idle = ENTRIES.filter((entry) => {
    const [before, after] = scenesOf(entry).documents.map(read);
    const misread = after.diagnostics.filter(({ code }) => /^(invalid-|unknown-(node|attribute))/.test(code));
    expect(misread, entry.id).toEqual([]);
    return JSON.stringify(meaning(before.model)) === JSON.stringify(meaning(after.model));
  });
  expect(idle.map(({ id }) => id)).toEqual([]);
  expect(ENTRIES.length).toBeGreaterThan(300);
});

test('the reference page is current', async () => {
  expect(readFileSync(REFERENCE_PAGE, 'utf8'), 'Run: node scripts/presentor-reference.js').toBe(
    await writeReference(),
  );
});
