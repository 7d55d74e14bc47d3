import type { Face } from '../../swf/font-clips.js';

/** The typefaces of a Presentor movie. `File` is how each font file is at hand. */
export interface MovieFonts<File> {
  /** By `fontMC` number. */
  clips: [number, Face][];
  faces: (Face & { file: File })[];
}

/** What a `fontMC` number or a face's name stands for. */
export interface Family<File> {
  /** The number, or the name in lower case. */
  key: number | string;
  /** For the letters that its files lack, or all of them if it has none. */
  name: string;
  files: { file: File; weight: string; style: string }[];
}

/** A clip's own face is its plain text, even if that is a bold one. `<b>` and `<i>` add to it. */
function familyOf<File>(key: number | string, plain: Face, { faces }: MovieFonts<File>): Family<File> {
  const files = [false, true].flatMap((bold) =>
    [false, true].flatMap((italic) => {
      const face = faces.find(
        (it) =>
          it.name.toLowerCase() === plain.name.toLowerCase() &&
          it.bold === (bold || plain.bold) &&
          it.italic === (italic || plain.italic),
      );
      return face
        ? { file: face.file, weight: bold ? '700' : '400', style: italic ? 'italic' : 'normal' }
        : [];
    }),
  );
  return { key, name: plain.name, files };
}

/** Those by name come first. */
export function familiesOf<File>(fonts: MovieFonts<File>): Family<File>[] {
  const names = new Map(fonts.faces.map(({ name }) => [name.toLowerCase(), name]));
  return [
    ...[...names].map(([key, name]) => familyOf(key, { name, bold: false, italic: false }, fonts)),
    ...fonts.clips.map(([number, face]) => familyOf(number, face, fonts)),
  ];
}
