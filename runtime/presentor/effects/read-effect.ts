import type { TextEffect } from '../document/model.js';
import { quote, type Warn } from '../document/warnings.js';
import { EFFECTS, effectForFile } from './catalogue.js';
import type { Effect } from './effect.js';
import { plain } from './entrances/plain.js';
import { readLetterRanges } from './letter-ranges.js';
import { LIMITS } from './limits.js';
import type { Shared } from './parameters.js';
import { resolveParameters } from './resolve.js';

function limited(warn: Warn): Warn {
  let count = 0;
  return (code, message, line, hint) => {
    if (count < LIMITS.warnings) warn(code, message + (hint?.() ?? ''), line);
    if (count++ === LIMITS.warnings) warn('too-large', 'More problems with these parameters are not listed.');
  };
}

/** Chooses an item's built-in effect and its values. The player and `afterflash check` both get their warnings here. */
export function readEffect(
  fileName: string | undefined,
  source: TextEffect,
  warn: Warn,
): { effect: Effect; values: ReturnType<typeof resolveParameters> } {
  const effect = effectForFile(fileName ?? '') ?? plain;
  if (effect === plain) {
    const problem = fileName
      ? `${quote(fileName)} names no built-in effect`
      : 'This text effect names no file';
    const known = EFFECTS.map(({ name }) => name).join(', ');
    warn('unknown-effect', `${problem}, so its text fades in. The built-in effects are ${known}.`);
  }
  return { effect, values: resolveParameters(effect, source, limited(warn)) };
}

export function usableRescale(rescale: number, warn: Warn): number {
  if (rescale > 0 && rescale <= LIMITS.scale) return rescale;
  warn('invalid-value', `"rescale" must be above 0 and at most ${LIMITS.scale}, so ${rescale} is ignored.`);
  return 1;
}

/** `fontframe` and `fontMC` number Times and Arial the other way round. */
const fontMCOf = (fontFrame: number): number => ([1, 2].includes(fontFrame) ? 3 - fontFrame : fontFrame);

/** The `fontMC` number of each `fontframe` that an effect uses. */
export function fontsOfEffect({ fontframe, letoverride }: Shared): Map<number, number> {
  const overrides = (readLetterRanges(letoverride) ?? []).flatMap(({ fontFrame }) => fontFrame ?? []);
  return new Map([fontframe, ...overrides].map((frame) => [frame, fontMCOf(frame)]));
}
