import { abcStrings } from './abc-strings.js';
import { ByteReader } from './byte-reader.js';
import type { Swf } from './swf.js';
import { AVM1_SCRIPT_TAGS, type Tag, TagCode, tagsWithSprites } from './tags.js';

const FILTER_KINDS = [
  'Bevel',
  'Blur',
  'ColorMatrix',
  'Convolution',
  'DisplacementMap',
  'DropShadow',
  'Glow',
  'GradientBevel',
  'GradientGlow',
];

/** Names through which a script reaches filters, blending, off-screen drawing, soft masks, 3D or shaders. */
const EFFECT_NAMES = [
  ...FILTER_KINDS.map((kind) => `${kind}Filter`),
  'blendMode',
  'cacheAsBitmap',
  'applyFilter',
  'drawWithQuality',
  'drawTriangles',
  'stage3Ds',
  'Shader',
  'ShaderJob',
];

/** A movie that loads another may come to draw anything. */
const LOADING_NAMES = ['Loader', 'MovieClipLoader', 'loadMovie', 'loadMovieNum'];

const PLACE_FILTERS_BLEND_OR_CACHE = 0x07;
const BUTTON_FILTERS_OR_BLEND = 0x30;
const AVM1_GET_URL_2 = 0x9a;
const AVM1_LOAD_INTO_CLIP = 0x40;
const AVM1_LOAD_VARIABLES = 0x80;

const latin1 = new TextDecoder('latin1');

function namesNeedWebGl(has: (name: string) => boolean): boolean {
  return [...EFFECT_NAMES, ...LOADING_NAMES].some(has) || (has('BitmapData') && has('draw'));
}

function loadsIntoClip({ body }: Tag): boolean {
  for (let at = body.indexOf(AVM1_GET_URL_2); at >= 0; at = body.indexOf(AVM1_GET_URL_2, at + 1)) {
    const flags = (body[at + 3] ?? 0) & (AVM1_LOAD_INTO_CLIP | AVM1_LOAD_VARIABLES);
    if (body[at + 1] === 1 && body[at + 2] === 0 && flags === AVM1_LOAD_INTO_CLIP) return true;
  }
  return false;
}

/** Searches the bytes rather than decoding the actions: a chance match only costs the dearer renderer. */
function avm1NeedsWebGl(tags: readonly Tag[]): boolean {
  const scripts = tags.filter(({ code }) => AVM1_SCRIPT_TAGS.includes(code));
  const text = scripts.map(({ body }) => latin1.decode(body)).join('');
  const mayLoadIntoLevel = text.includes('\0_level') && /\.swf/i.test(text);
  return (
    mayLoadIntoLevel || scripts.some(loadsIntoClip) || namesNeedWebGl((name) => text.includes(`${name}\0`))
  );
}

function buttonHasEffects(body: Uint8Array): boolean {
  const reader = new ByteReader(body, 5);
  for (let flags = reader.u8(); flags !== 0; flags = reader.u8()) {
    if (flags & BUTTON_FILTERS_OR_BLEND) return true;
    reader.take(4);
    // A matrix: optional scale, optional rotation, then translation.
    for (let part = 0; part < 3; part++) if (part === 2 || reader.bits(1)) reader.bits(2 * reader.bits(5));
    reader.align();
    // A colour transform: four values to add and four to multiply, each optional.
    const terms = reader.bits(1) + reader.bits(1);
    reader.bits(4 * terms * reader.bits(4));
  }
  return false;
}

function tagNeedsWebGl({ code, body }: Tag): boolean {
  if (code === TagCode.PlaceObject3) return ((body[1] ?? 0) & PLACE_FILTERS_BLEND_OR_CACHE) !== 0;
  if (code === TagCode.DefineButton2) return buttonHasEffects(body);
  return code === TagCode.ImportAssets || code === TagCode.ImportAssets2;
}

/**
 * Whether a movie may draw something that Ruffle's canvas renderer leaves out. In doubt, it does. Throws a
 * `broken-movie` failure at a damaged record.
 */
export function needsWebGl(swf: Swf): boolean {
  const tags = [...tagsWithSprites(swf.tags)];
  if (tags.some(tagNeedsWebGl)) return true;
  if (swf.avm === 1) return avm1NeedsWebGl(tags);
  const strings = abcStrings(swf);
  return namesNeedWebGl((name) => strings.has(name));
}
