import { ByteReader } from './byte-reader.js';
import { fontsOf, type SwfFont } from './fonts.js';
import { characterId, skipMatrix, symbolNames } from './symbols.js';
import { readTags, type Tag, TagCode, tagsWithSprites } from './tags.js';

/** A typeface by its name, as a text field asks for it. */
export interface Face {
  name: string;
  bold: boolean;
  italic: boolean;
}

export interface PresentorFonts {
  /** By `fontMC` number: the face of that clip's text field. It may be one of the visitor's system. */
  clips: Map<number, Face>;
  /** The fonts that can set any text, the fullest of each face. */
  embedded: SwfFont[];
}

const DEFINE_EDIT_TEXT = 37;
/** "font 4", "Font4", "font_4", "fontMC4", "mcFont4" or "font4_mc", after any package. */
const CLIP_NAME =
  /(?:^|[.:])(?:mc[\s_-]*)?font[\s_-]*(?:mc|clip|movieclip)?[\s_-]*(\d+)(?:[\s_-]*(?:mc|clip))?$/i;
/** Flash gives a clip that has a script but no linkage a class such as "presentor_fla.font4_12". */
const GENERATED_ENDING = /(?<=_fla\..*\d)_\d+$/;

function clipNumber(name: string): number | undefined {
  const digits = CLIP_NAME.exec(name.trim().replace(GENERATED_ENDING, ''))?.[1];
  return digits === undefined ? undefined : Number(digits);
}

function skipColourTransform(reader: ByteReader): void {
  reader.align();
  const terms = reader.bits(1) + reader.bits(1);
  reader.bits(4 * terms * reader.bits(4));
}

/** The character that a tag places, and its instance name. */
function placementOf({ code, body }: Tag): { id: number; name: string }[] {
  if (code !== TagCode.PlaceObject2 && code !== TagCode.PlaceObject3) return [];
  const reader = new ByteReader(body);
  const flags = reader.u8();
  const more = code === TagCode.PlaceObject3 ? reader.u8() : 0;
  if (!(flags & 0x02)) return [];
  reader.u16();
  if (more & 0x08) reader.zeroTerminatedText();
  const id = reader.u16();
  if (!(flags & 0x20)) return [{ id, name: '' }];
  if (flags & 0x04) skipMatrix(reader);
  if (flags & 0x08) skipColourTransform(reader);
  if (flags & 0x10) reader.u16();
  return [{ id, name: reader.zeroTerminatedText() }];
}

/** The character id or class name of a text field's font. */
function fontOfField({ body }: Tag): number | string | undefined {
  const reader = new ByteReader(body, 2);
  reader.bits(4 * reader.bits(5));
  const [first, second] = [reader.u8(), reader.u8()];
  if (first & 0x01) return reader.u16();
  return second & 0x80 ? reader.zeroTerminatedText() : undefined;
}

export const isSameFace = (a: Face, b: Face): boolean =>
  a.name.toLowerCase() === b.name.toLowerCase() && a.bold === b.bold && a.italic === b.italic;

/**
 * The typefaces of a Presentor movie. Its author puts a text field with an embedded font into a clip called "font 0",
 * "font 1" and so on, which `fontMC` picks. A damaged tag goes to `onDamage`, and the rest are read.
 */
export function presentorFonts(tags: readonly Tag[], onDamage: (error: unknown) => void): PresentorFonts {
  const fonts = fontsOf(tags, onDamage);
  const symbols = symbolNames(tags, onDamage);
  const tolerantly = <T>(read: () => T[]): T[] => {
    try {
      return read();
    } catch (error) {
      onDamage(error);
      return [];
    }
  };
  const characters = new Map(
    tags
      .filter(({ code, body }) => [TagCode.DefineSprite, DEFINE_EDIT_TEXT].includes(code) && body.length > 2)
      .map((tag) => [characterId(tag), tag]),
  );
  const found = new Map<number, SwfFont[]>();

  /** The fonts of the text fields in a character. `found` also ends the search in a clip that holds itself. */
  function fontsIn(id: number): SwfFont[] {
    const tag = characters.get(id);
    if (!tag || found.has(id)) return found.get(id) ?? [];
    found.set(id, []);
    const own = tolerantly(() => {
      if (tag.code === TagCode.DefineSprite)
        return readTags(tag.body.subarray(4))
          .tags.flatMap(placementOf)
          .flatMap((placed) => fontsIn(placed.id));
      const font = fontOfField(tag);
      return [...fonts.values()].filter((it) => it.id === font || (font && symbols.get(it.id) === font));
    });
    found.set(id, [...new Set(own)]);
    return found.get(id)!;
  }

  const instances = [...tagsWithSprites(tags)].flatMap((tag) => tolerantly(() => placementOf(tag)));
  const linked = [...symbols].map(([id, name]) => ({ id, name }));
  const isGenerated = ({ name }: { name: string }): boolean => name.includes('_fla.');
  const clips = new Map<number, Face>();
  for (const { id, name } of [
    ...linked.filter((symbol) => !isGenerated(symbol)),
    ...instances,
    ...linked.filter(isGenerated),
  ]) {
    const number = clipNumber(name);
    if (number === undefined || clips.has(number)) continue;
    // Further fields embed the bold and italic of the same family.
    const faces = fontsIn(id);
    const font = faces.find((it) => it.name === faces[0]!.name && !it.bold && !it.italic) ?? faces[0];
    if (font) clips.set(number, { name: font.name, bold: font.bold, italic: font.italic });
  }
  const embedded = [...fonts.values()]
    .filter(({ layout }) => layout)
    .sort((a, b) => b.codes.length - a.codes.length)
    .filter((font, index, all) => all.findIndex((other) => isSameFace(font, other)) === index);
  return { clips, embedded };
}
