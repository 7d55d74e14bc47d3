// For each entry of the table of nodes and attributes: two documents that differ in that entry alone.
import * as table from '../../runtime/presentor/document/table/index.js';

function listEntries(prefix, fields) {
  return Object.entries(fields).flatMap(([name, field]) => [
    { id: `${prefix}${name}`, field },
    ...listEntries(`${prefix}${name}@`, field.attributes ?? {}),
  ]);
}

/** Ids read as `base.order`, `item.showtext@intime`, `slide@nr` or `GLOW:blurX`. */
export const ENTRIES = [
  ...listEntries('base.', table.BASE_NODES),
  ...listEntries('preset@', table.PRESET_ATTRIBUTES),
  ...listEntries('slide@', table.SLIDE_ATTRIBUTES),
  ...listEntries('item@', table.ITEM_ATTRIBUTES),
  ...listEntries('item.', table.ITEM_NODES),
  ...Object.entries(table.FILTER_PARAMETERS).flatMap(([kind, fields]) => listEntries(`${kind}:`, fields)),
];

const COMMON = {
  time: 1,
  'base.default_transition_in': 'linear',
  'base.default_transition_start': 'linear',
  'base.default_transition_out': 'linear',
  'preset@nr': 1,
  'slide@nr': 1,
  'slide@duration': 10,
  'item@filetype': 'image',
  'item.filename': 'tile.png',
  'item.preset': 1,
  'item.intime': 2,
  'item.duration': 2,
  'item.outtime': 2,
  'item.startX': 30,
  'item.startY': 25,
};
const TEXT = { 'item@filetype': 'text', 'item.showtext': 'Some words' };
const EFFECT = {
  'item@filetype': 'texteffect',
  'item.filename': 'effect_boink.swf',
  'item.showtext': 'Words',
  time: 0.3,
};
const VIDEO = {
  'item@filetype': 'video',
  'item.filename': 'fixtures/media/colours.webm',
  'item.startXSCALE': 0.7,
  'item.startYSCALE': 0.7,
  'item.startX': 0,
  'item.startY': 0,
};
const THUMBNAILS = { 'base.buttonmenu': true, 'base.buttonmenu@usethumbnails': true };
const entering = (node) => ({
  [`${node}@intime`]: 2,
  [`${node}@inrotation`]: 40,
  [`${node}@intransition`]: 'linear',
});
const ownNode = (id) => id.split('@')[0];

/** Every rule that matches an id adds to its scene, in this order. `value` is what the entry is changed to. */
const RULES = [
  [/^item\.(start|end(?!.MOVE)|duration)|_start$/, { time: 3 }],
  [/^item\.(out|end.MOVE)|_out$/, { time: 5 }],
  [/^base\.default|@transition/, { 'item.inX': 0, 'item.endX': 60, 'item.outX': 0 }],
  [/^item\.(intime|duration|outtime)$/, { 'item.inX': 0, 'item.endX': 60, 'item.outX': 0, value: 4 }],
  [/^item\.delay$/, { value: 2 }],
  [/alpha(over)?$|SCALE$|scale$/i, { value: 0.4 }],
  [/^base\.order$|^preset@nr$|^item\.preset$/, { value: 2 }],
  [/^preset@nr$|^item\.preset$/, { 'preset.startROT': 30 }],
  [/^slide@nr$/, { 'base.order': '1,2', value: 7 }],
  [/^base\.noalphaisSTARTEND/, { 'item.startALPHA': 0.2 }],
  [/^base\.noscaleisSTARTEND/, { 'item.startXSCALE': 0.2 }],
  [/^base\.mask/, { value: 50 }],
  [/^base\.cssfile|^item\.css$/, { ...TEXT, 'item.showtext': '<span class="big">Words</span>' }],
  [/^base\.cssfile/, { 'item.css': true, value: 'other.css' }],
  [/^base\.pr_auto_atr_text$/, { ...TEXT, 'preset.showtext@Xcorrection': 20 }],
  [
    /^base\.pr_auto_atr_textback/,
    { ...TEXT, 'item.textbackground': true, 'preset.textbackground@color': '0xff00' },
  ],
  [
    /^base\.pr_auto_atr_standardback/,
    { 'item.standardbackground': true, 'preset.standardbackground@extraW': 20 },
  ],
  [/^base\.clickareaalpha|^item\.link@/, { 'item.link': '2' }],
  [/^base\.(buttonmenu|addclock|addmute)@/, (id) => ({ [ownNode(id)]: true })],
  [/@usethumbnails/, { 'slide@thumbnail': 'thumb1.png' }],
  [
    /@automatethumbnails|@prefix|@extension/,
    { ...THUMBNAILS, 'base.buttonmenu@prefix': 'thumb', 'base.buttonmenu@extension': 'png' },
  ],
  [/@prefix|@extension/, { 'base.buttonmenu@automatethumbnails': true, value: 'missing' }],
  [/^slide@thumbnail/, { ...THUMBNAILS, value: 'thumb1.png' }],
  [/buttonmenu@bg/, { 'base.buttonmenu@bgcolor': '0x000088', 'base.buttonmenu@bgstyle': 2 }],
  [/buttonmenu@(autohide)?side/, { 'base.buttonmenu@addsidebuttons': true }],
  [/^slide@menutip/, { 'base.buttonmenu': true, 'slide@menutiptext': 'A tip' }],
  [/^slide@(duration|outtime|fadeout)$/, { 'slide@outtime': 2, 'slide@fadeout': true, time: 11 }],
  [/^slide@fadeout$/, { value: false }],
  [/^slide@awaitout$/, { 'slide@outtime': 10, 'base.addclock': true, time: 5 }],
  [/^slide@roundcornermask/, { 'slide@bgcolor': 0 }],
  [/^item@filetype/, { 'item.showtext': 'Words', value: 'text' }],
  [/^item\.filename/, { value: 'thumb1.png' }],
  [/^item\.pixelrounded/, { 'item.startX': 30.45, 'item.startROT': 10 }],
  [/^item\.twiggleme@/, { 'item.twiggleme': true }],
  [/^item\.oncomplete/, { time: 7 }],
  [/mask@(delay|flip|element|sequence)/, (id) => ({ [ownNode(id)]: 5, [`${ownNode(id)}@elementsize`]: 10 })],
  [/mask@delay/, { value: 0.01 }],
  [/^item\.(title|description)@/, (id) => ({ [ownNode(id)]: 'Hi' })],
  [/fontMC$/, { value: 2 }],
  [/^item\.(showtext|fontMC|align|textfieldwidth|textbackground)/, TEXT],
  [/^item\.align/, { 'item.textfieldwidth': 100 }],
  [
    /background@/,
    (id) => ({ [ownNode(id)]: true, [`${ownNode(id)}@color`]: '0x0088ff', [`${ownNode(id)}@border`]: 2 }),
  ],
  [/^item\.standardbackground/, { 'item.standardbackground@extraW': 8, 'item.standardbackground@extraH': 8 }],
  [/^item\.standardbackground$/, { 'item.standardbackground': false }],
  [/(showtext|background)@in/, (id) => entering(ownNode(id))],
  [/showtext@inmask./, { 'item.showtext@inmask': true }],
  [/@inmaskfromclickarea/, { 'item.showtext@inmaskwidth': 10 }],
  [/@shiftdirection/, (id) => ({ [`${ownNode(id)}@shiftTL`]: 10 })],
  [/Filter/, { value: 'blurX=12,blurY=12' }],
  [/Filter(BEVEL|DROPSHADOW)/, { value: 'blurX=4,blurY=4,distance=6' }],
  [
    /@contentonly/,
    (id, { value }) => ({
      [ownNode(id)]: value,
      ...TEXT,
      'item.textbackground@color': '0x88ff',
      'item.textbackground': true,
      value: true,
    }),
  ],
  [/:/, (id) => ({ [`${id.split(':')[0]}:blurX`]: 6, [`${id.split(':')[0]}:blurY`]: 6, time: 3 })],
  [/^(BEVEL|DROPSHADOW):/, (id) => ({ [`${id.split(':')[0]}:distance`]: 4 })],
  [/:(quality|strength)/, { value: 4 }],
  [/^item\.(parameters|texteffectpreset)/, EFFECT],
  [/^item\.parameters$/, { value: 'lettercolor=0xff0000' }],
  [/@variationname/, { value: 'Big Boink' }],
  [/^item\.texteffectpreset/, { value: 1 }],
  [/^item\.(addvideocontrols|loop|autoplay)|^base\.pausevideos/, VIDEO],
  [/^item\.addvideocontrols@/, { 'item.addvideocontrols': true }],
  [/^slide@sound/, { value: 'fixtures/media/tone-440.mp3' }],
  [/^item\.(autoplay|loop)|^base\.pausevideos/, { time: 0.1 }],
  [/^slide@soundfade/, { 'slide@sound': 'fixtures/media/tone-440.mp3', value: true }],
];

function otherValue({ expects, fallback, keywords }) {
  if (expects.startsWith('true')) return !fallback;
  if (expects === 'a colour') return '0x00cc44';
  if (expects === 'a transition') return 'easeInQuint';
  if (keywords) return keywords.find((word) => word !== fallback);
  if (/^0 to/.test(expects)) return 1;
  return /text/.test(expects) ? 'Other' : 13;
}

function write(scene) {
  const under = (prefix) =>
    Object.entries(scene)
      .filter(([id]) => id.startsWith(prefix))
      .map(([id, value]) => [id.slice(prefix.length), value]);
  const attributes = (owner) =>
    under(`${owner}@`)
      .map(([name, value]) => ` ${name}="${value}"`)
      .join('');
  const nodes = (owner) =>
    [...new Set(under(`${owner}.`).map(([id]) => ownNode(id)))]
      .map((name) => `<${name}${attributes(`${owner}.${name}`)}>${scene[`${owner}.${name}`] ?? ''}</${name}>`)
      .join('');
  const filters = Object.keys(table.FILTER_PARAMETERS)
    .filter((kind) => under(`${kind}:`).length)
    .map(
      (kind) => `<startFilter${kind}>${under(`${kind}:`).map((pair) => pair.join('='))}</startFilter${kind}>`,
    );
  return `<banner>${nodes('base')}
    <preset${attributes('preset')}>${nodes('preset')}</preset>
    <texteffectpreset nr="1"><parameters>lettercolor=0xff0000</parameters></texteffectpreset>
    <slide${attributes('slide')}><slideitem${attributes('item')}>${nodes('item')}${filters.join('')}</slideitem></slide>
    <slide nr="2" duration="10" bgcolor="0x0000ff"/>
  </banner>`;
}

/** The document without the change and with it, and a moment at which they should differ. */
export function scenesOf({ id, field }, more = {}) {
  const scene = { ...COMMON };
  for (const [pattern, rule] of RULES) {
    if (pattern.test(id)) Object.assign(scene, typeof rule === 'function' ? rule(id, scene) : rule);
  }
  Object.assign(scene, more);
  const isSwitch = field.expects.startsWith('true');
  const value =
    isSwitch && typeof scene.value !== 'boolean' ? otherValue(field) : (scene.value ?? otherValue(field));
  return { time: scene.time, documents: [write(scene), write({ ...scene, [id]: value })] };
}
