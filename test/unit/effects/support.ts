import { parseParameters } from '../../../runtime/presentor/document/values.js';
import { EFFECTS } from '../../../runtime/presentor/effects/catalogue.js';
import { planEffect } from '../../../runtime/presentor/effects/scene.js';

export const VARIATIONS = EFFECTS.flatMap(({ name, variations }) =>
  Object.keys(variations).map((variation) => ({ file: name, variation })),
);

/** A scene in a font whose code points are all 10 wide. */
export function sceneOf({
  file = 'effect_boink.swf',
  text = 'Afterflash',
  presets = '',
  variation,
  own = '',
} = {}) {
  const warnings = [];
  const source = {
    text,
    presets: parseParameters(presets),
    variationName: variation,
    own: parseParameters(own),
    rescale: 1,
  };
  const plan = planEffect(file, source, (code, message) => warnings.push({ code, message }));
  return { ...plan.arrange((letters) => [...letters].length * 10), values: plan.values, warnings };
}

export const textOf = (piece) => piece.runs.map((run) => run.text).join('');
