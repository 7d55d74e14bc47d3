// For each parameter, a setting in which it matters, a frame at which it shows, and another value for it.
import { EFFECTS } from '../../../runtime/presentor/effects/catalogue.js';
import { SHARED } from '../../../runtime/presentor/effects/parameters.js';

/** Letters arrive at frame 10, rest until 20 and are gone at 32. */
const BRISK = 'fontframe=3, dur=10, bounceduration=0, Xdistance=10, startscale=1, letterdelay=0, pause1=10';
const [COMING, RESTING, GOING] = [2, 15, 28];

/** The first rule that matches a name gives `[other parameters, frame, value]`. */
const SHARED_RULES = [
  [/^fix.pos$/, ['', RESTING]],
  [/^show.center$/, ['fixXpos=true, fixYpos=true', RESTING]],
  [/^(starttype|byword)$/, ['letterdelay=3', 7]],
  [/^letterdelay$/, ['', COMING]],
  [/^letoverride$/, ['', RESTING, '1.2.3.0xFF0000.']],
  [/^(pause1|dolettersout)$/, ['', GOING]],
  [/^doloop$/, ['pause2=0', 40]],
  [/^pause2$/, ['doloop=true', 40, 0]],
  [/^out_matchYscale$/, ['out_minXscale=0.2, out_maxXscale=0.2', GOING]],
  [/^outaltflip/, ['outalternate=true, out_minrot=90', GOING]],
  [/^outPoint/, ['out_type=2, outPoint_Xpos=40, outPoint_Ypos=10', 26]],
  [/^outExp_dosquares$/, ['out_type=3, outExp_docircles=false', 24]],
  [/^outExp/, ['out_type=3', 24]],
  [/^outMsk/, ['out_type=4', 26]],
  [/^(out|doout)/, ['', GOING]],
  [/^doF/, ['', COMING]],
  [/^Fblur_(matchY|quality)$/, ['doFblur=true, Fblur_minblurX=8, Fblur_maxblurX=8', RESTING]],
  [/^Fblur_.*_/, ['doFblur=true', undefined, 0]],
  [/^Fblur/, ['doFblur=true']],
  [/^Fsh_(alpha|hideObject)/, ['doFsh=true']],
  [/^Fsh/, ['doFsh=true, Fsh_color=0xFFFFFF, Fsh_alpha=1, Fsh_alpha_start=1, Fsh_alpha_fadeout=1']],
  [/^Fbev/, ['doFbevel=true, lettercolor=0x0080FF']],
  [/^Fglow/, ['doFglow=true, Fglow_color=0xFFFFFF']],
  [/^dodisplace$/, ['', RESTING]],
  [/^disP_durout$/, ['dodisplace=true, disP_dur=10', 24, 8]],
  [/^disP_(start|end)(width|height)$/, ['dodisplace=true, disP_dur=60', RESTING, 1000]],
  [/^dis/, ['dodisplace=true, disP_dur=60', RESTING]],
  [/./, ['', RESTING]],
];

const LATE = 'maxstartdelay=20, pause1=0, letterdelay=0';
const OWN_RULES = {
  Boink: [
    [/^resync$/, [`${LATE}, bounceduration=0`, 40]],
    [/^(bounce|doY)/, ['bouncedistance=12, letterdelay=0', 22]],
    [/./, ['', 10]],
  ],
  Bump: [
    [/^resync$/, [`${LATE}, movedistance=20`, 48]],
    [/^altflip/, ['movedistance=30, alternate=true', 10]],
    [/^trail/, ['movedistance=30, dotrail=true', 10]],
    [/^filter/, ['movedistance=30, dotrail=true, doFblur=true', 16]],
    [/fadein$/, ['movedistance=30', 4]],
    [/./, ['movedistance=30', 10]],
  ],
  DNA: [
    [/^out$/, ['turns=1', 30]],
    [/^turns$/, ['', 30, 1]],
    [/^filter/, ['doFblur=true', 46]],
    [/./, ['', 30]],
  ],
  Double: [
    [/^resync$/, [LATE, 56]],
    [/^out$/, ['', 30]],
    [/./, ['', 16]],
  ],
  'Five Directions': [
    [/^altflip/, ['distanceX=60, distanceY=40, alternate=true', 10]],
    [/./, ['distanceX=60, distanceY=40', 10]],
  ],
};

function otherValues({ kind, initial, min, max }) {
  if (kind === 'flag') return [!initial];
  if (kind === 'colour') return ['0xFF0000'];
  if (kind === 'count') return [initial + 3];
  if (kind === 'choice')
    return [1, 2, 3, 4, 5].filter((value) => value !== initial && value <= (max > 5 ? 3 : max));
  if (max === 1) return [initial > 0.5 ? 0.1 : 0.9];
  return [min === -50 ? initial + 1.5 : initial + 25];
}

function casesOf(file, table, rules, base, text) {
  return Object.entries(table).map(([name, parameter]) => {
    const [, [context, ruledFrame, value]] = rules.find(([pattern]) => pattern.test(name));
    const frame = ruledFrame ?? (name.endsWith('_start') ? COMING : name.endsWith('_fadeout') ? 26 : RESTING);
    const cell = (change) => ({
      file,
      text,
      frame,
      parameters: [base, context, change].filter(Boolean).join(),
    });
    const values = value === undefined ? otherValues(parameter) : [value];
    // A choice is tried with all its values, so that no two of them may look the same.
    const first = parameter.kind === 'choice' ? `${name}=${parameter.initial}` : '';
    return {
      name: `${file} ${name}`,
      cells: [cell(first), ...values.map((other) => cell(`${name}=${other}`))],
    };
  });
}

export const OWN_CASES = EFFECTS.flatMap(({ name, parameters }) =>
  casesOf(name, parameters, OWN_RULES[name], 'fontframe=3', 'Waves'),
);
export const SHARED_CASES = casesOf('Boink', SHARED, SHARED_RULES, BRISK, 'Waves<br/>on');
