// Sets of shared parameters that variations are made of. They affect only the entrance and the exit.
import type { Shared } from '../parameters.js';

type Touch = Partial<Shared>;

/** Blurred while entering and leaving. */
export const blurred = (x: number, y: number): Touch => ({
  doFblur: true,
  Fblur_minblurX_start: x,
  Fblur_maxblurX_start: x,
  Fblur_minblurY_start: y,
  Fblur_maxblurY_start: y,
  Fblur_minblurX_fadeout: x,
  Fblur_maxblurX_fadeout: x,
  Fblur_minblurY_fadeout: y,
  Fblur_maxblurY_fadeout: y,
});

/** Glowing while entering and leaving. */
export const flaring = (colour: number): Touch => ({
  doFglow: true,
  Fglow_color: colour,
  Fglow_alpha: 0,
  Fglow_blurX_start: 12,
  Fglow_blurY_start: 12,
  Fglow_strength_start: 4,
  Fglow_blurX_fadeout: 12,
  Fglow_blurY_fadeout: 12,
  Fglow_strength_fadeout: 4,
});

export const morphing = (type: number, powerX: number, powerY: number, frames: number): Touch => ({
  dodisplace: true,
  displacetype: type,
  disP_powerXstart: powerX,
  disP_powerYstart: powerY,
  disP_dur: frames,
  disP_durout: frames,
});

export const leavingBy = (x: number, y: number, scale: number): Touch => ({
  out_minXpos: x,
  out_maxXpos: x,
  out_minYpos: y,
  out_maxYpos: y,
  out_minXscale: scale,
  out_maxXscale: scale,
  out_minYscale: scale,
  out_maxYscale: scale,
});

export const leavingTo = (x: number, y: number): Touch => ({
  ...leavingBy(0, 0, 0.2),
  out_type: 2,
  out_mindur: 20,
  out_maxdur: 20,
  outPoint_Xpos: x,
  outPoint_Ypos: y,
  outPoint_extraarcver: -y / 2,
});

export const spinning = (degrees: number): Touch => ({ out_minrot: -degrees, out_maxrot: degrees });

export const bursting = (sparks: 'circles' | 'squares'): Touch => ({
  out_type: 3,
  out_mindur: 16,
  out_maxdur: 22,
  outExp_docircles: sparks === 'circles',
  outExp_dosquares: sparks === 'squares',
});

export const slicing = (strips: number, spread: number): Touch => ({
  out_type: 4,
  out_mindur: 16,
  out_maxdur: 16,
  outMsk_dups: strips,
  outMsk_spread: spread,
});
