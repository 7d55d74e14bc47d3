import type { FilterValues } from '../document/model.js';
import type { Filter } from '../filters/primitives.js';
import { chance, mix } from './maths.js';
import type { Shared } from './parameters.js';

/** The parameters that have `_start` and `_fadeout` values too. */
type Staged = { [Name in keyof Shared]: `${Name}_start` extends keyof Shared ? Name : never }[keyof Shared];

/** By `Fbev_type`. */
const BEVEL_TYPES = ['inner', 'outer', 'full'];

function channels(name: string, colour: number): FilterValues {
  return { [`${name}_r`]: colour >> 16, [`${name}_g`]: (colour >> 8) & 255, [`${name}_b`]: colour & 255 };
}

/** The filters of one letter at a pose's `stage`, without those that would draw nothing. */
export function letterFilters(values: Shared, index: number, stage: number): Filter[] {
  const staged = (name: Staged): number =>
    mix(
      values[name],
      values[stage < 0 ? (`${name}_start` as const) : (`${name}_fadeout` as const)],
      Math.abs(stage),
    );
  const blur = (axis: 'X' | 'Y'): number =>
    mix(staged(`Fblur_minblur${axis}`), staged(`Fblur_maxblur${axis}`), chance(index, `blur ${axis}`));
  const filters: Filter[] = [];

  if (values.doFbevel) {
    filters.push({
      kind: 'BEVEL',
      values: {
        angle: values.Fbev_angle,
        blurX: staged('Fbev_blurX'),
        blurY: staged('Fbev_blurY'),
        distance: staged('Fbev_distance'),
        strength: staged('Fbev_strength'),
        ...channels('highlightColor', values.Fbev_highlightColor),
        ...channels('shadowColor', values.Fbev_shadowColor),
        highlightAlpha: values.Fbev_highlightAlpha,
        shadowAlpha: values.Fbev_shadowAlpha,
        knockout: values.Fbev_knockout,
        quality: values.Fbev_quality,
        type: BEVEL_TYPES[values.Fbev_type] ?? 'inner',
      },
    });
  }
  if (values.doFglow && (staged('Fglow_alpha') > 0 || values.Fglow_knockout)) {
    filters.push({
      kind: 'GLOW',
      values: {
        alpha: staged('Fglow_alpha'),
        blurX: staged('Fglow_blurX'),
        blurY: staged('Fglow_blurY'),
        strength: staged('Fglow_strength'),
        ...channels('color', values.Fglow_color),
        inner: values.Fglow_inner,
        knockout: values.Fglow_knockout,
        quality: values.Fglow_quality,
      },
    });
  }
  if (values.doFsh && (staged('Fsh_alpha') > 0 || values.Fsh_knockout || values.Fsh_hideObject)) {
    filters.push({
      kind: 'DROPSHADOW',
      values: {
        alpha: staged('Fsh_alpha'),
        angle: staged('Fsh_angle'),
        distance: staged('Fsh_distance'),
        strength: staged('Fsh_strength'),
        blurX: values.Fsh_blurX,
        blurY: values.Fsh_blurY,
        ...channels('color', values.Fsh_color),
        hideObject: values.Fsh_hideObject,
        inner: values.Fsh_inner,
        knockout: values.Fsh_knockout,
        quality: values.Fsh_quality,
      },
    });
  }
  const [blurX, blurY] = [blur('X'), blur(values.Fblur_matchY ? 'X' : 'Y')];
  if (values.doFblur && Math.max(blurX, blurY) > 1) {
    filters.push({ kind: 'BLUR', values: { blurX, blurY, quality: values.Fblur_quality } });
  }
  return filters;
}
