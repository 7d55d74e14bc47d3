import { abcStrings } from '../../runtime/swf/abc-strings.js';
import { actionStrings } from '../../runtime/swf/action-strings.js';
import { clickTagsIn } from '../../runtime/swf/click-tags.js';
import { presentorDocumentNames } from '../../runtime/swf/presentor-movie.js';
import type { ArchiveFile } from '../archive/archive.js';
import { urlOf } from '../archive/resolve.js';
import { resolveFirst } from '../pages/follow.js';
import { isDataName, isServerScriptName } from '../pages/references.js';
import { hasButton } from './buttons.js';
import type { Entry } from './entries.js';
import { readMovie } from '../archive/read-movie.js';
import { addUse, basesOf, type SurveyState, type Use } from './state.js';
import { worsen } from './status.js';
import { checkTarget, reasonFor } from './targets.js';

const SOCKET_CLASSES = ['XMLSocket', 'Socket', 'SecureSocket'];
const FOLDER = /^(\.\.?\/)*([\w -]+\/)+$/;
const MAX_NAMES = 500;
/** The code of a site's own movie seldom has as many strings. */
const STRINGS_OF_LARGE_PROGRAM = 3000;

function noteStrings(state: SurveyState, path: string, strings: Set<string>): void {
  if (SOCKET_CLASSES.some((name) => strings.has(name)))
    state.problems.add('warning', 'socket', path, 'The movie has code for a socket, which will not connect.');
  const texts = [...strings];
  state.movieNames.set(path, {
    names: texts.filter((text) => isDataName(text) || isServerScriptName(text)).slice(0, MAX_NAMES),
    isLarge: strings.size > STRINGS_OF_LARGE_PROGRAM,
    folders: texts.filter((text) => text.length < 200 && FOLDER.test(text)).slice(0, MAX_NAMES),
  });
}

/** Finds the XML that a Presentor movie plays in each place, as the runtime will. */
function findDocuments(state: SurveyState, entry: Entry, ownNames: string[], uses: Use[]): void {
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
      worsen(state.entries.get(use.page ?? entry.path), {
        status: 'broken',
        reason: reasonFor(written, target),
      });
      continue;
    }
    if (!entry.embeds.includes(target.file.path)) entry.embeds.push(target.file.path);
    addUse(state.banners, target.file, { ...use, bases: [bases[0]!.href], engine: entry.path });
  }
}

export async function surveyMovie(state: SurveyState, file: ArchiveFile, uses: Use[]): Promise<void> {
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
  const swf = await readMovie(file);
  const { width, height, version: swfVersion, avm, signature, frameRate, background } = swf;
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
  if (swf.truncated)
    state.problems.add(
      'error',
      'truncated-movie',
      path,
      'The movie is truncated: the file ends before the movie does.',
    );

  const documentNames = presentorDocumentNames(swf);
  if (documentNames) {
    entry.playback = 'native';
    state.presentors.add(path);
    return findDocuments(state, entry, documentNames, uses);
  }
  const strings = avm === 2 ? abcStrings(swf) : actionStrings(swf);
  const clickTags = clickTagsIn(strings);
  if (clickTags.length > 0) entry.clickTags = clickTags;
  entry.hasButton = hasButton(swf, strings);
  noteStrings(state, path, strings);
}
