import type { PresentorDocument } from '../document/model.js';
import { findElements, parseRichText, plainText } from '../document/rich-text.js';
import { playingItems, textsOf } from '../document/texts.js';
import { fontsOfEffect, readEffect } from '../effects/read-effect.js';
import { readRules } from '../text/css-rules.js';

export interface UsedFonts {
  /** `fontMC` numbers. */
  numbers: Set<number>;
  /** The names in `<font face>` and in the style sheet, in lower case. */
  faces: Set<string>;
  characters: Set<number>;
}

/** The names in a list of font families, in lower case. */
export function facesIn(list: string): string[] {
  return list.split(',').map((face) =>
    face
      .replace(/["'\\]/g, '')
      .trim()
      .toLowerCase(),
  );
}

/** The fonts and letters that a banner can show. `css` is its style sheet. */
export function usedFonts(model: PresentorDocument, css: string): UsedFonts {
  const items = playingItems(model);
  const texts = items.flatMap(textsOf);
  const effects = items.flatMap(({ effect, file }) => (effect ? { effect, path: file?.path } : []));
  const tips = model.order.flatMap(({ attributes }) => attributes.menutiptext ?? []);
  const menu = model.base.buttonmenu;
  const numbers = [
    ...texts.map(({ fontMC }) => fontMC),
    // Its warnings are the player's to give.
    ...effects.flatMap(({ path, effect }) => [
      ...fontsOfEffect(readEffect(path, effect, () => undefined).values).values(),
    ]),
    ...(menu.value ? [menu.type, ...(tips.length > 0 ? [1] : [])] : []),
  ];
  const lists = [
    ...texts.flatMap(({ text }) =>
      findElements(text, 'font').flatMap(({ attributes }) => attributes.face ?? []),
    ),
    ...readRules(css)
      .flatMap(({ declarations }) => declarations)
      .flatMap(([name, value]) => (/^font-?family$/i.test(name) && value) || []),
  ];
  const words = [
    ...[...texts.map(({ text }) => text), ...tips.map(parseRichText)].map(plainText),
    ...effects.map(({ effect }) => effect.text),
    menu.value ? ' 0123456789' : ' ',
  ].join('');
  return {
    numbers: new Set(numbers),
    faces: new Set(lists.flatMap(facesIn)),
    characters: new Set([...(words + words.normalize())].map((letter) => letter.codePointAt(0)!)),
  };
}
