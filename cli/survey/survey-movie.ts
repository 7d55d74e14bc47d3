import { failure } from '../../runtime/diagnostics.js';
import { abcStrings } from '../../runtime/swf/abc-strings.js';
import { actionStrings } from '../../runtime/swf/action-strings.js';
import { clickTagsIn } from '../../runtime/swf/click-tags.js';
import { customaryDocumentNames, presentorDocumentNames } from '../../runtime/swf/presentor-movie.js';
import type { Swf } from '../../runtime/swf/swf.js';
import { type ArchiveFile, nameOf } from '../archive/archive.js';
import { urlOf } from '../archive/resolve.js';
import { resolveFirst } from '../pages/follow.js';
import { isInstaller } from '../pages/ignored-names.js';
import { isDataName, isServerScriptName } from '../pages/references.js';
import { hasButton } from './buttons.js';
import type { Entry } from './entries.js';
import { movieFacts } from './facts/facts.js';
import { isEmptyPlayer, isLibrary, type Loss, lossOf } from './movie-content.js';
import { readMovie } from '../archive/read-movie.js';
import { addUse, basesOf, type SurveyState, type Use } from './state.js';
import { type Outlook, type Status, worsen } from './status.js';
import { checkTarget, reasonFor } from './targets.js';

const SOCKET_CLASSES = ['XMLSocket', 'Socket', 'SecureSocket'];
const FOLDER = /^(\.\.?\/)*([\w -]+\/)+$/;
const MAX_NAMES = 500;
/** The code of a site's own movie seldom has as many strings. */
const STRINGS_OF_LARGE_PROGRAM = 3000;

const LOSSES: Record<Loss, { status: Status; reason: string; message: string }> = {
  all: {
    status: 'broken',
    reason: 'is cut off before its first frame',
    message: 'The movie is truncated: not even its first frame is there.',
  },
  'all-but-preloader': {
    status: 'broken',
    reason: 'is cut off after its preloader',
    message: 'The movie is truncated: only its preloader is there.',
  },
  end: {
    status: 'doubtful',
    reason: 'is cut off',
    message: 'The movie is truncated: the file ends before the movie does.',
  },
};

function noteStrings(state: SurveyState, path: string, swf: Swf, strings: Set<string>): void {
  if (SOCKET_CLASSES.some((name) => strings.has(name)))
    state.problems.add('warning', 'socket', path, 'The movie has code for a socket, which will not connect.');
  const texts = [...strings];
  state.movieNames.set(path, {
    names: texts.filter((text) => isDataName(text) || isServerScriptName(text)).slice(0, MAX_NAMES),
    scripts: texts.filter((text) => /^\s*javascript:/i.test(text)).slice(0, MAX_NAMES),
    isEmptyPlayer: isEmptyPlayer(swf, strings),
    isLarge: strings.size > STRINGS_OF_LARGE_PROGRAM,
    folders: texts.filter((text) => text.length < 200 && FOLDER.test(text)).slice(0, MAX_NAMES),
  });
}

/** Finds the XML that a Presentor movie plays in each place, as the runtime will. */
function findDocuments(state: SurveyState, entry: Entry, ownNames: string[], uses: Use[]): void {
  state.presentors.add(entry.path);
  let lack: Outlook = {};
  for (const use of uses.length > 0 ? uses : [{ bases: [] }]) {
    const bases = basesOf([use], urlOf(entry.path))[0]!;
    const names = [...(use.documents ?? []), ...ownNames];
    if (names.length === 0) names.push('contents.xml');
    const mentions = names.map((written) => ({ written, target: resolveFirst(state.site, written, bases) }));
    const { written, target } = mentions.find((it) => it.target.kind === 'file') ?? mentions[0]!;
    const holder = (use.documents?.includes(written) && use.page) || entry.path;
    if (holder === entry.path || target.kind === 'missing')
      checkTarget(state.problems, {
        holder,
        written,
        target,
        ifMissing: 'error',
        consequence: 'The banner cannot play without it.',
      });
    if (target.kind !== 'file') {
      lack = { status: 'broken', reason: reasonFor(written, target) };
      worsen(state.entries.get(use.page ?? ''), lack);
      continue;
    }
    if (!entry.embeds.includes(target.file.path)) entry.embeds.push(target.file.path);
    addUse(state.banners, target.file, { ...use, bases: [bases[0]!.href], engine: entry.path });
  }
  if (entry.embeds.length === 0) worsen(entry, lack);
}

/** Fills in what the file says of itself. Throws if it is not a movie. */
async function readInto(
  entry: Entry,
  file: ArchiveFile,
): Promise<{ swf: Swf; strings: Set<string>; loss?: Loss }> {
  const swf = await readMovie(file);
  const { width, height, version: swfVersion, avm, signature, frameRate, background } = swf;
  const strings = avm === 2 ? abcStrings(swf) : actionStrings(swf);
  const loss = lossOf(swf, strings);
  if (loss === 'all' && !swf.truncated)
    throw failure(
      'broken-movie',
      'The movie has no frame: after its start, the file holds only zeros or noise.',
    );
  Object.assign(entry, {
    playback: 'emulated',
    width,
    height,
    swfVersion,
    avm,
    signature,
    frameRate,
    background,
  });
  Object.assign(entry, movieFacts(swf, strings));
  return { swf, strings, loss };
}

/** Nothing loads it, so what is wrong with it is no problem of the site's. */
async function surveyExpressInstall(entry: Entry, file: ArchiveFile): Promise<void> {
  entry.role = 'express-install';
  await readInto(entry, file).catch(() =>
    worsen(entry, { status: 'broken', reason: `${entry.path} cannot be read as a movie` }),
  );
}

/** `isNamed`: the user asked for this very file. */
export async function surveyMovie(
  state: SurveyState,
  file: ArchiveFile,
  uses: Use[],
  isNamed = false,
): Promise<void> {
  const { path, size } = file;
  const entry: Entry = {
    kind: 'movie',
    path,
    bytes: size,
    playback: 'none',
    page: uses[0]?.page,
    embeds: [],
  };
  state.entries.set(path, entry);
  if (!isNamed && uses.length === 0 && isInstaller(path)) return surveyExpressInstall(entry, file);

  /** A Presentor's XML plays without its movie. */
  const noteDamage = (status: Status, reason: string): void => {
    const customary = status === 'broken' && uses.length > 0 ? customaryDocumentNames(nameOf(path)) : [];
    const outlook = { status, reason: `${path} ${reason}` };
    if (customary.length === 0) return void state.damage.set(path, outlook);
    worsen(entry, outlook);
    entry.playback = 'native';
    findDocuments(state, entry, customary, uses);
  };
  const { swf, strings, loss } = await readInto(entry, file).catch((error: unknown) => {
    noteDamage('broken', 'cannot be read as a movie');
    throw error;
  });
  if (loss) {
    const { status, reason, message } = LOSSES[loss];
    state.problems.add('error', 'truncated-movie', path, message);
    noteDamage(status, reason);
  }
  if (state.presentors.has(path)) return;

  const documentNames = presentorDocumentNames(swf);
  if (documentNames) {
    entry.playback = 'native';
    return findDocuments(state, entry, documentNames, uses);
  }
  const clickTags = clickTagsIn(strings);
  if (clickTags.length > 0) entry.clickTags = clickTags;
  entry.hasButton = hasButton(swf, strings);
  if (isLibrary(swf)) entry.role = 'library';
  noteStrings(state, path, swf, strings);
}
