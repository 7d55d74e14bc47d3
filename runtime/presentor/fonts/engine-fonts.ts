import { messageOf } from '../../diagnostics.js';
import { download } from '../../network/download.js';
import { presentorFonts } from '../../swf/font-clips.js';
import { readSwf } from '../../swf/swf.js';
import type { Tag } from '../../swf/tags.js';
import type { BannerContext, OriginalEngine } from '../context/banner-context.js';
import { type DeclaredFace, declareFamily } from './declare.js';
import { familiesOf, type MovieFonts } from './families.js';
import { cssString } from './font-face-rules.js';
import { readStoredFonts, STORED_FONTS_ENDING } from './stored-fonts.js';

type Fonts = MovieFonts<DeclaredFace['source']>;

/** The fonts that `afterflash migrate` has made already. */
async function storedFonts(
  { url, bytes }: OriginalEngine,
  context: BannerContext,
): Promise<Fonts | undefined> {
  if (!context.settings.archiveUrl) return undefined;
  const { findInArchive } = await import('../../archive/archive.js');
  const listUrl = await findInArchive(url.replace(/[?#].*/, '') + STORED_FONTS_ENDING);
  const list = listUrl && (await download(listUrl, { signal: context.bannerSignal }));
  const stored = list && readStoredFonts(new TextDecoder().decode(list.bytes), bytes?.length);
  if (!stored) return undefined;
  const sourceOf = (file: string): string => `url(${cssString(new URL(file, list.url).href)})`;
  return { clips: stored.clips, faces: stored.faces.map((face) => ({ ...face, file: sourceOf(face.file) })) };
}

async function tagsOf({ url, tags }: OriginalEngine, signal: AbortSignal): Promise<readonly Tag[]> {
  return tags ?? (await readSwf((await download(url, { signal })).bytes)).tags;
}

/**
 * Gives a banner the typefaces that its author embedded in the Presentor movie. `fallbackOf` gives the CSS families for
 * letters that a face lacks. Never rejects.
 */
export async function addEngineFonts(
  context: BannerContext,
  fallbackOf: (face: string) => string,
): Promise<void> {
  const engine = context.engine!;
  const warn = (error: unknown): void => {
    const message = `Fonts of the Presentor movie cannot be used, so others stand in. ${messageOf(error)}`;
    context.report({ severity: 'warning', code: 'unknown-font', message, file: engine.url });
  };
  async function convertedFonts(): Promise<Fonts> {
    const found = presentorFonts(await tagsOf(engine, context.bannerSignal), warn);
    if (found.embedded.length === 0) return { clips: [...found.clips], faces: [] };
    return (await import('./convert.js')).convertFonts(found, warn);
  }
  try {
    const fonts = (await storedFonts(engine, context).catch(warn)) ?? (await convertedFonts());
    for (const { key, name, files } of familiesOf(fonts)) {
      const faces = files.map(({ file, ...descriptors }) => ({ source: file, ...descriptors }));
      const family = declareFamily(context, name, faces);
      context.fonts.set(key, typeof key === 'number' ? `${family},${fallbackOf(name)}` : family);
    }
  } catch (error) {
    warn(error);
  }
}
