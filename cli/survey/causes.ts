import { SOURCE_CAUSES } from '../archive/causes.js';
import { OUTPUT_CAUSES } from '../output/causes.js';

/** How a kind of problem is headed in a report, and what to do about it. */
export interface Cause {
  title: string;
  /** Its heading where it is only for information. */
  noteTitle?: string;
  cure: string;
  /** The archive's index and our tag put it right. */
  isRepairable?: boolean;
  /** It never keeps a movie from playing. */
  isNotFlash?: boolean;
}

const BY_MIGRATE = '`afterflash migrate` and `afterflash serve` repair it without changing the file.';
const FIND_A_COPY = 'Replace it with a whole copy, from a backup or a web archive.';

const CAUSES = {
  ...SOURCE_CAUSES,
  ...OUTPUT_CAUSES,
  'wrong-case': {
    title: 'Names in the wrong letter case',
    cure: `Correct the letter case. Or leave it: ${BY_MIGRATE}`,
    isRepairable: true,
  },
  'misspelled-path': {
    title: 'Misspelled paths',
    cure: `Write the file's real path. Or leave it: ${BY_MIGRATE}`,
    isRepairable: true,
  },
  'root-path': {
    title: 'Paths that work only at a host’s root',
    cure: `Make the path relative. Or leave it: ${BY_MIGRATE}`,
    isRepairable: true,
  },
  'script-link': {
    title: 'Pages that scripts open under a wrong name',
    cure: 'Correct the name in the script. It works in `afterflash serve`, but most hosts will not find it.',
    isNotFlash: true,
  },
  'mapped-url': {
    title: 'Mapped addresses',
    cure: 'Give the same --map to `afterflash migrate` or `afterflash serve`.',
    isRepairable: true,
  },
  'dead-embed-script': {
    title: 'Embed scripts on other hosts',
    cure: 'Remove the tag. `afterflash migrate` and `afterflash serve` do so.',
    isRepairable: true,
  },
  'no-flash': {
    title: 'No Flash',
    cure: 'Check that this is the right folder or file. Crawlers often fail to save movies: look for .swf files in a backup.',
  },
  'missing-file': {
    title: 'Missing files',
    noteTitle: 'Names in movies’ code that match no file',
    cure: 'Put the file at that path, or correct the name.',
  },
  'missing-embed-script': {
    title: 'Missing embed scripts, which are not needed',
    cure: 'None is needed: afterflash.js does that script’s work.',
  },
  'broken-link': { title: 'Broken links', cure: 'Put the file at that path, or correct the link.' },
  'absolute-url': {
    title: 'Files on other hosts',
    cure: 'If that host is gone and you have its files, add --map old-url=folder.',
  },
  'server-script': {
    title: 'Server scripts that movies name',
    cure: 'If the script only lists files, save its answer under its name. Otherwise it needs a host that runs it.',
  },
  'truncated-movie': { title: 'Movies that are cut off', cure: FIND_A_COPY },
  'broken-movie': { title: 'Damaged movies', cure: FIND_A_COPY },
  'empty-page': { title: 'Empty pages', cure: FIND_A_COPY, isNotFlash: true },
  socket: {
    title: 'Movies that can open sockets',
    cure: 'There is none: browsers cannot open raw sockets. The rest of the movie may still play.',
  },
  rtmp: { title: 'RTMP streams', cure: 'Point it at an FLV or MP4 file instead, if you have the video.' },
  'unset-click-tag': {
    title: 'Banners whose click leads nowhere',
    cure: 'Add --click-url to give it a destination.',
  },
  'guessed-encoding': {
    title: 'Pages that declare no encoding',
    cure: 'If letters look wrong, declare the encoding in the file, or have the host send it.',
    isNotFlash: true,
  },
  'page-type': {
    title: 'Pages without a page’s name',
    cure: 'Have the host send this file as text/html.',
    isNotFlash: true,
  },
  'name-clash': {
    title: 'Names that differ only in letter case',
    cure: 'Rename one of them before the archive goes to a Windows or macOS disk.',
    isNotFlash: true,
  },
  'name-taken': {
    title: 'Names that are taken',
    cure: 'Rename the file that has that name, and migrate again.',
  },
  'unreadable-file': {
    title: 'Files that cannot be read',
    cure: 'Check its permissions, or replace it with a good copy.',
  },
  'too-large': { title: 'Files that are too large', cure: 'If the file is genuine, make it smaller.' },
  'no-ffmpeg': {
    title: 'Videos that wait for ffmpeg',
    cure: 'Install ffmpeg, put it on PATH, and migrate again.',
  },
  'not-transcoded': {
    title: 'Videos that were not converted',
    cure: 'None is needed: the FLV plays through the emulator.',
  },
  'no-text-fallback': {
    title: 'Pages that did not get their banner’s words',
    cure: 'Give the movie an element of its own, and name its id in the script that embeds it.',
    isNotFlash: true,
  },
  'no-poster': {
    title: 'Movies that got no poster',
    cure: 'Look at the page. A `poster` setting gives the movie a picture of your choice.',
  },
  'not-verified': {
    title: 'Pages that were not verified',
    cure: 'Name a working Chromium or Chrome with --chromium, and migrate again.',
  },
  'did-not-draw': {
    title: 'Movies that drew nothing',
    cure: 'Open the page, and look at its other problems and the browser’s console.',
  },
  'failed-to-load': {
    title: 'Files that did not load',
    cure: 'Put the file in the archive, or add --map old-url=folder if it was on another host.',
  },
  'emulator-log': {
    title: 'Messages from the emulator',
    cure: 'Look at the page: many of these are harmless. A later Afterflash may bring a better emulator.',
  },
  'page-error': {
    title: 'Errors in the browser',
    cure: 'Open the page with the browser’s console, and see whether it matters.',
  },
} satisfies Record<string, Cause>;

export type ProblemCode = keyof typeof CAUSES;

/** Every other code comes from the Presentor reader, whose messages say what is expected. */
const DOCUMENT_CAUSE: Cause = { title: 'Mistakes in a banner’s XML', cure: 'Correct the XML there.' };

export function causeOf(code: string): Cause {
  return CAUSES[code as ProblemCode] ?? DOCUMENT_CAUSE;
}
