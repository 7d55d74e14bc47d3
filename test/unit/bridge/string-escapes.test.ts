import { expect, test } from 'vitest';
import { StringEscapes } from '../../../runtime/scripting/string-escapes.js';
import { readSwf } from '../../../runtime/swf/swf.js';
import { avm1Movie, set } from '../../support/avm1-movie.js';

const CALLER = 'flash.external.ExternalInterface';
const holding = (texts) => readSwf(avm1Movie({ frames: [{ actions: texts.map((text) => set('a', text)) }] }));

test.each([
  ['a caller that only passes strings on', [CALLER, '\\d+'], [], false],
  ['a caller with an escaped backslash', [CALLER, '\\\\'], [], true],
  ['a caller that names StringForJS', [CALLER, 'StringForJS'], [], true],
  ['a shell whose child escapes', [CALLER], [CALLER, '\\\\'], true],
  ['a shell whose child does not', [], [CALLER], false],
  ['a movie whose calling code cannot be read', [], [], true],
])('%s', async (_, embedded, loaded, expected) => {
  const escapes = new StringEscapes(await holding(embedded));
  escapes.movieLoaded(await holding(loaded));
  expect([escapes.areIn('C:\\temp'), escapes.areIn('C:\\\\temp')]).toEqual([expected, true]);
});
