import { describe, expect, test } from 'vitest';
import { parseParameters } from '../../../runtime/presentor/document/values.js';
import { EFFECTS, effectForFile } from '../../../runtime/presentor/effects/catalogue.js';
import { parametersForOriginal } from '../../../runtime/presentor/effects/layers.js';
import { readLetterRanges } from '../../../runtime/presentor/effects/letter-ranges.js';
import { SHARED } from '../../../runtime/presentor/effects/parameters.js';
import { sceneOf, VARIATIONS } from './support.js';

describe('choosing an effect', () => {
  test.each([
    ['texteffects/effect_boink.swf', 'Boink'],
    ['EFFECT_BUMP_v2.SWF', 'Bump'],
    ['fx\\Effect DNA.swf?v=double', 'DNA'],
    ['dna/effect_double.swf', 'Double'],
    ['effect_five%20directions.swf', 'Five Directions'],
    ['5-directions.swf', 'Five Directions'],
    ['bump/effect_sparkle.swf', undefined],
  ])('%s is %s', (path, name) => expect(effectForFile(path)?.name).toBe(name));

  test('an unknown effect warns once, and keeps its text unless told otherwise', () => {
    const scene = sceneOf({ file: 'effect_sparkle.swf', variation: 'Glitter' });
    expect(scene.warnings.map(({ code }) => code)).toEqual(['unknown-effect']);
    expect(scene.at(10_000).poses.flat()).toHaveLength(10);
    expect(sceneOf({ file: 'x.swf', own: 'dolettersout=true' }).at(10_000).poses.flat()).toEqual([]);
  });
});

describe('merging', () => {
  test('goes from presets, through the variation, to the item', () => {
    const presets = 'dur=1, Ydistance=2, lettercolor=0x112233, lettercolor=#445566';
    const { values } = sceneOf({ presets, variation: 'Banzai', own: 'YDISTANCE=7, letterdelay=0,5' });
    expect(values).toMatchObject({
      lettercolor: 0x445566,
      dur: 12,
      Ydistance: 7,
      letterdelay: 0.5,
      pause1: 60,
    });
  });

  test('a variation is found whatever its case and spaces', () => {
    expect(sceneOf({ variation: ' bigboink' }).values).toEqual(sceneOf({ variation: 'Big Boink' }).values);
  });

  test('every variation could have been typed as parameters', () => {
    for (const { name, variations } of EFFECTS) {
      for (const [variation, values] of Object.entries(variations)) {
        const own = Object.entries(values).map(([key, value]) => `${key}=${value}`);
        const typed = sceneOf({ file: name, own: own.join() });
        expect(typed.warnings).toEqual([]);
        expect(JSON.stringify(typed.values)).toBe(JSON.stringify(sceneOf({ file: name, variation }).values));
      }
    }
  });

  test("no variation overrides a preset's font, colour, layout or pauses", () => {
    const presets = `fontframe=3, lettercolor=0xFF0000, letterspace=4, linespace=31, aligntype=2, byword=true,
      fixXpos=true, pause1=7, pause2=8, doloop=true, dolettersout=false`;
    const { values } = sceneOf({ presets });
    const chosen = Object.fromEntries(parseParameters(presets).map(([name]) => [name, values[name]]));
    for (const choice of VARIATIONS) expect(sceneOf({ ...choice, presets }).values).toMatchObject(chosen);
  });

  test('an original gets what the document says, typed, and nothing of ours', () => {
    const merged = parametersForOriginal({
      presets: parseParameters('DUR=3, byword=1, lettercolor=#ff0000, trail=500'),
      variationName: 'Banzai',
      own: parseParameters(
        'dur=4, letoverride=1.2, glitter=0x10, shiny=TRUE, speed=2.5, mood=calm, pause1=soon',
      ),
    });
    expect(Object.fromEntries(merged)).toEqual({
      dur: 4,
      byword: true,
      lettercolor: 0xff0000,
      trail: 500,
      letoverride: '1.2',
      glitter: 16,
      shiny: true,
      speed: 2.5,
      mood: 'calm',
      pause1: 'soon',
    });
  });
});

describe('warnings', () => {
  test.each([
    [{ variation: 'Slingshoot' }, 'unknown-variation', 'Did you mean "Slingshot"?', {}],
    [{ own: 'lettercolour=0xFF0000' }, 'unknown-parameter', 'Did you mean "lettercolor"?', {}],
    [{ presets: 'constructor=1' }, 'unknown-parameter', '"constructor"', {}],
    [{ own: 'turns=2' }, 'unknown-parameter', 'Boink effect has no parameter "turns"', {}],
    [{ presets: 'dur=5', own: 'dur=slow' }, 'invalid-value', '"dur" takes a number', { dur: 5 }],
    [{ own: 'byword=maybe' }, 'invalid-value', 'true or false', { byword: false }],
    [{ own: 'lettercolor=reddish' }, 'invalid-value', 'a colour', { lettercolor: 0 }],
    [{ own: 'out_type=9' }, 'invalid-value', 'from 1 to 4', { out_type: 1 }],
    [{ own: 'letoverride=1.a.b' }, 'invalid-value', 'letter ranges', { letoverride: '' }],
    [{ own: 'dur=-4' }, 'invalid-value', '0 is used instead', { dur: 0 }],
    [{ file: 'bump', own: 'trail=9999' }, 'invalid-value', '12 is used instead', { trail: 12 }],
  ])('%j', (options, code, words, values) => {
    const scene = sceneOf(options);
    expect(scene.warnings).toEqual([{ code, message: expect.stringContaining(words) }]);
    expect(scene.values).toMatchObject(values);
  });

  test('a flood of mistakes gives a short list', () => {
    const { warnings } = sceneOf({ own: Array.from({ length: 5000 }, (_, index) => `x${index}=1`).join() });
    expect(warnings.map(({ code }) => code)).toEqual([...Array(20).fill('unknown-parameter'), 'too-large']);
  });

  test("a preset may hold another effect's parameters", () => {
    expect(sceneOf({ presets: 'turns=2, movedistance=4' }).warnings).toEqual([]);
  });

  test("the manual's defaults are all in range", () => {
    for (const { name, parameters } of EFFECTS) {
      const own = Object.entries({ ...SHARED, ...parameters }).map(
        ([key, { initial }]) => `${key}=${initial}`,
      );
      expect(sceneOf({ file: name, own: own.join() }).warnings).toEqual([]);
    }
  });
});

describe('letoverride', () => {
  test("reads both of the manual's examples", () => {
    expect(readLetterRanges('0.4.8.0xFF00FF,3')).toEqual([
      { first: 4, last: 8, colour: 0xff00ff, fontFrame: 3 },
    ]);
    expect(readLetterRanges('2.33.44.0xFF0000..55.66..3')).toEqual([
      { first: 33, last: 44, colour: 0xff0000 },
      { first: 55, last: 66, fontFrame: 3 },
    ]);
  });

  test('counts graphemes and spaces from 1, also inside a word', () => {
    const { pieces } = sceneOf({
      text: 'e\u0301b cde',
      own: 'byword=true, letoverride=2.2.4.0xFF0000..4.5..3',
    });
    expect(pieces.flatMap(({ runs }) => runs.map(Object.values))).toEqual([
      ['e\u0301', 0, 1],
      ['b', 0xff0000, 1],
      ['c', 0xff0000, 3],
      ['d', 0, 3],
      ['e', 0, 1],
    ]);
  });
});
