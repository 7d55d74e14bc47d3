import { expect, test } from 'vitest';
import { parseParameters } from '../../../runtime/presentor/document/values.js';
import { parametersForOriginal } from '../../../runtime/presentor/effects/layers.js';
import { usedFonts } from '../../../runtime/presentor/analysis/used-fonts.js';
import { validateBanner } from '../../../runtime/presentor/analysis/validate.js';
import { image, item, read, slide, text, xml } from './read.js';

function validate(items, { css, fonts = [], files = [], base, attributes } = {}) {
  const { model } = read(xml(slide(items, attributes), base));
  const around = { css, fonts: new Set(fonts), exists: (path) => files.includes(path) };
  return validateBanner(model, around).map(({ line, message }) => `${line} ${message}`);
}
const effect = (filename, parameters, attributes = '') =>
  item('texteffect', { filename, showtext: 'Hi', [`parameters ${attributes}`]: parameters });
const matching = (...patterns) => patterns.map((pattern) => expect.stringMatching(pattern));

test('an effect’s variation and parameters are checked as the player checks them', () => {
  const mistakes = effect(
    'effect_bump.swf',
    'trns=1, pause2=12, letterdelay 3',
    'variationname="Water Waev"',
  );
  const expected = matching(
    /^3 .*no variation "Water Waev".*Did you mean/,
    /"trns"/,
    /"letterdelay 3".*"letterdelay"/,
  );
  expect(validate(mistakes)).toEqual(expected);
  expect(validate(mistakes, { files: ['effect_bump.swf'] })).toEqual(expected);
  expect(validate(effect('effect_bump.swf', 'fontframe=7'))).toEqual(matching(/no font 7/));
  expect(validate(effect('sparkle.swf', 'byword=true'))).toEqual(matching(/names no built-in effect/));
  // Only its own movie knows this effect's parameters.
  expect(validate(effect('sparkle.swf', 'glitter=9'), { files: ['sparkle.swf'] })).toEqual([]);
});

test('a word without its "=" spoils no other parameter, and reaches no movie', () => {
  const own = parseParameters('pause2=12, letterdelay 3, letoverride=1.4.8.0xFF00FF,3');
  expect([...parametersForOriginal({ presets: [], own })]).toEqual([
    ['pause2', 12],
    ['letoverride', '1.4.8.0xFF00FF,3'],
  ]);
});

test('a fontMC needs a font', () => {
  const items =
    text('a', { fontMC: 3 }) + text('b', { fontMC: 4 }) + image('a.png', { 'title fontMC="5"': 'c' });
  expect(validate(items)).toEqual(matching(/^4 There is no font 4/, /^5 There is no font 5/));
  expect(validate(items, { fonts: [4, 5] })).toEqual([]);
});

test('an item must start before its slide has left, unless the slide stays', () => {
  const items = text('a', { delay: 5.5 }) + text('b', { delay: 6 });
  const attributes = 'duration="5" outtime="1"';
  expect(validate(items, { attributes })).toEqual(matching(/^4 .*starts at 6 s.*ends at 6 s/));
  expect(validate(items, { attributes, base: { autonext: false } })).toEqual([]);
});

test('a text’s attributes, classes and links must mean something', () => {
  const css = '.Headline, p.note { color: red } /* .gone {} */';
  const styled = (name) => text(`<span class="${name}">a</span>`, { css: true });
  expect(validate(styled('headline note') + styled('hedline') + styled('gone'), { css })).toEqual(
    matching(/^4 .*no class "hedline". Did you mean "headline"/, /^5 .*no class "gone"/),
  );
  expect(validate(styled('any'))).toEqual([]);
  expect(
    validate(text('<font colr="#fff" SIZE="9" class="note"><a href="javascript:x()">a</a></font>')),
  ).toEqual(matching(/no "colr".*Did you mean "color"/, /"note" needs.*<css>/, /not a web or mail address/));
});

test('the fonts and letters that a banner uses are known', () => {
  const items =
    text('<font face="Brand, Arial">Hé</font>', { fontMC: 4 }) + effect('effect_dna.swf', 'fontframe=1');
  const { numbers, faces, characters } = usedFonts(
    read(xml(slide(items))).model,
    'h1 { fontFamily: "Other" }',
  );
  expect([[...numbers], [...faces]]).toEqual([
    [4, 2],
    ['brand', 'arial', 'other'],
  ]);
  expect(String.fromCodePoint(...characters)).toBe('Héi ');
});
