import { zlibSync } from 'fflate';
import toWoff from 'fonteditor-core/lib/ttf/ttf2woff';
import { encodePath } from '../../runtime/archive/paths.js';
import { messageOf } from '../../runtime/diagnostics.js';
import { convertFonts } from '../../runtime/presentor/fonts/convert.js';
import {
  STORED_FONTS,
  STORED_FONTS_ENDING,
  type StoredFonts,
} from '../../runtime/presentor/fonts/stored-fonts.js';
import { presentorFonts } from '../../runtime/swf/font-clips.js';
import { type Archive, type ArchiveFile, nameOf } from '../archive/archive.js';
import { readMovie } from '../archive/read-movie.js';
import type { Survey } from '../survey/survey.js';

interface FontFile {
  path: string;
  text: string | Buffer;
}

const convertToWoff = 'default' in toWoff ? toWoff.default : toWoff;

/** Static hosts seldom compress TrueType, and WOFF is compressed already. */
function woffOf({ buffer }: Uint8Array<ArrayBuffer>): Buffer {
  return Buffer.from(convertToWoff(buffer, { deflate: (bytes) => zlibSync(Uint8Array.from(bytes)) }));
}

async function filesOf(movie: ArchiveFile, onDamage: (error: unknown) => void): Promise<FontFile[]> {
  const { clips, faces } = convertFonts(presentorFonts((await readMovie(movie)).tags, onDamage), onDamage);
  if (faces.length === 0) return [];
  const pathOf = (index: number): string => `${movie.path}.font-${index + 1}.woff`;
  const list: StoredFonts = {
    ...STORED_FONTS,
    movieBytes: movie.size,
    clips,
    faces: faces.map((face, index) => ({ ...face, file: `./${encodePath(nameOf(pathOf(index)))}` })),
  };
  return [
    ...faces.map(({ file }, index) => ({ path: pathOf(index), text: woffOf(file) })),
    { path: movie.path + STORED_FONTS_ENDING, text: `${JSON.stringify(list)}\n` },
  ];
}

/** The web fonts of each Presentor movie, to go beside it. A visitor's browser then need not make them. */
export async function planMovieFonts(
  { entries, problems }: Survey,
  files: readonly ArchiveFile[],
  archive: Archive,
): Promise<FontFile[]> {
  const engines = new Set(entries.map(({ engine }) => engine));
  const planned: FontFile[] = [];
  for (const movie of files.filter(({ path }) => engines.has(path))) {
    const warn = (error: unknown): [] => {
      problems.add('warning', 'broken-movie', movie.path, `A font cannot be used. ${messageOf(error)}`);
      return [];
    };
    const made = await filesOf(movie, warn).catch(warn);
    // No file of the source is ever replaced.
    if (!made.some(({ path }) => archive.find(path))) planned.push(...made);
  }
  return planned;
}
