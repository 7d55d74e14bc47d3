import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { EFFECTS } from '../../../runtime/presentor/effects/catalogue.js';
import { EVERY_PARAMETER } from '../../../runtime/presentor/effects/parameters.js';
import { EFFECT_NAMES } from '../../../samples/effect-names.js';

const docs = readFileSync(new URL('../../../docs/text-effects.md', import.meta.url), 'utf8');

test('the gallery offers every variation', () => {
  expect(EFFECT_NAMES).toEqual(
    Object.fromEntries(EFFECTS.map(({ name, variations }) => [name, Object.keys(variations)])),
  );
});

test("the docs describe each effect's variations and parameters", () => {
  for (const { name, variations, parameters } of EFFECTS) {
    const section = docs.split('\n## ').find((text) => text.startsWith(`${name}\n`));
    expect(section).toContain(`Variations: ${Object.keys(variations).slice(1).join(', ')}.`);
    for (const parameter of Object.keys(parameters)) expect(section).toContain(`\`${parameter}\``);
  }
});

test('the docs name every parameter', () => {
  const names = Object.keys(EVERY_PARAMETER).map((name) => name.replace(/_(start|fadeout)$/, ''));
  expect(names.filter((name) => !docs.includes(`\`${name}\``))).toEqual([]);
});
