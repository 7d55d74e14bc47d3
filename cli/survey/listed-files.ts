// The files that a gallery's XML or a playlist lists, and how many of them are lost.
import type { Target } from '../archive/resolve.js';
import type { DocumentName } from '../pages/document-names.js';
import { resolveFirst } from '../pages/follow.js';
import { isDocumentName, isPictureName } from '../pages/references.js';
import { inFolder, type Places } from './file-finder.js';
import type { SurveyState } from './state.js';
import { reasonFor } from './targets.js';

export interface Listed {
  written: string;
  line: number;
  target: Target;
  /** A thumbnail, a sound or a decoration: a gallery plays without them. */
  isExtra: boolean;
}

/** Galleries list each picture once, and keep a copy of it in each of these folders. */
const PICTURE_FOLDER = /^(lg|tn|thumb|image|large)|_images$/i;
const VIDEO = /\.(flv|f4v|mp4)(\?|$)/i;
const EXTRA_KEY = /^(tn|th$)|thumb|small|preview|logo|watermark|background|^bg/i;
const EXTRA_NAME = /thumb|(^|[\\/_-])(tn|th)[\\/_.-]/i;

/** The files that one name stands for: several, where a gallery has a folder for each size. */
export function filesOf({ site, finder }: SurveyState, name: DocumentName, places: Places): Listed[] {
  const listed = (written: string, target: Target, setting = ''): Listed => ({
    written,
    line: name.line,
    target,
    isExtra: EXTRA_KEY.test(name.key) || EXTRA_KEY.test(setting) || EXTRA_NAME.test(written),
  });
  const { written, folders } = name;
  const direct = resolveFirst(site, written, places.bases);
  if (direct.kind !== 'missing') return [listed(written, direct)];
  const inFolders = [...folders].map(([setting, folder]) => {
    const path = inFolder(folder, written);
    return { setting, file: listed(path, finder.find(path, { bases: places.bases, folders: [] }), setting) };
  });
  const isBarePicture = isPictureName(written) && !written.includes('/');
  const needed = inFolders.filter(({ setting }) => isBarePicture && PICTURE_FOLDER.test(setting));
  // Where the XML names a folder for each size, a thumbnail's own name belongs only in the thumbnails' folder.
  const own = EXTRA_KEY.test(name.key) ? needed.filter(({ setting }) => EXTRA_KEY.test(setting)) : needed;
  if (own.length > 0) return own.map(({ file }) => file);
  const target = finder.find(written, places);
  const remote = inFolders.find(({ file }) => file.target.kind === 'remote');
  return [target.kind !== 'file' && remote ? remote.file : listed(written, target)];
}

/** Whether a gallery has nothing to start with: its first slide is missing, and so are most of the others. */
export function hasLostSlides(listed: readonly Listed[]): boolean {
  const content = listed.filter(({ isExtra }) => !isExtra);
  const seen = content.filter(({ written }) => !/\.mp3(\?|$)/i.test(written));
  // A slideshow plays without its music, and a music player without its covers.
  const slides = seen.length > 0 && seen.length >= content.length / 2 ? seen : content;
  const lost = slides.filter(({ target }) => target.kind === 'missing');
  // A list of settings may name one picture or sound that the movie does without.
  const isEnough = lost.length > 1 || lost.some(({ written }) => VIDEO.test(written));
  return isEnough && lost.length > slides.length / 2 && lost[0] === slides[0];
}

export function hasSlides(listed: readonly Listed[]): boolean {
  const isSlide = ({ target, written, isExtra }: Listed): boolean =>
    target.kind === 'file' && !isExtra && !isDocumentName(written);
  return listed.filter(isSlide).length > 1;
}

/** What is missing of all that the document at `path` lists, for an `Outlook`. */
export function lackOf(listed: readonly Listed[], path: string): string | undefined {
  const all = new Map(listed.map(({ written, target }) => [written, target]));
  const lost = [...all].filter(([, target]) => target.kind === 'missing');
  if (lost.length <= 1) return lost[0] && reasonFor(...lost[0]);
  const share = lost.length === all.size ? `all ${all.size}` : `${lost.length} of the ${all.size}`;
  return `${share} files that ${path} lists are missing`;
}
