import { abcStrings } from '../../runtime/swf/abc-strings.js';
import { actionStrings } from '../../runtime/swf/action-strings.js';
import { clickTagsIn } from '../../runtime/swf/click-tags.js';
import { presentorDocumentNames } from '../../runtime/swf/presentor-movie.js';
import type { ArchiveFile } from '../archive/archive.js';
import { urlOf } from '../archive/resolve.js';
import { resolveFirst } from '../pages/follow.js';
import { isDataName } from '../pages/references.js';
import type { Entry } from './entries.js';
import type { ProblemCode } from './problems.js';
import { readMovie } from './read-movie.js';
import { addUse, basesOf, type SurveyState, type Use } from './state.js';
import { checkTarget } from './targets.js';

const DEAD_FEATURES: [ProblemCode, names: string[], message: string][] = [
  [
    'local-connection',
    ['LocalConnection'],
    'The movie uses LocalConnection, which will not reach other movies.',
  ],
  ['socket', ['XMLSocket', 'Socket', 'SecureSocket'], 'The movie uses a socket, which will not connect.'],
];

const NOT_FILES = [
  // The end of a name that code puts together, a pattern, or a package.
  /^[_.-]|[{}*]|\\\.|^(com|org|net)\.\w+\./,
  // What Flex and Express Install put in every movie.
  /\b(adobe|macromedia)\.com\/|(^|\/)(framework|textLayout|osmf|spark\w*|rpc|mx)_[\d.]+\.swf|autoUpdater\.swf/,
  /crossdomain\.xml/,
];
const MOST_NAMES = 500;

function checkStrings(state: SurveyState, path: string, strings: Set<string>, uses: Use[]): void {
  const { problems, site } = state;
  for (const [code, names, message] of DEAD_FEATURES) {
    if (names.some((name) => strings.has(name))) problems.add('warning', code, path, message);
  }
  const names = [...strings]
    .filter((text) => isDataName(text) && !NOT_FILES.some((pattern) => pattern.test(text)))
    .slice(0, MOST_NAMES);
  for (const bases of names.length > 0 ? basesOf(uses, urlOf(path)) : []) {
    for (const written of names) {
      checkTarget(problems, {
        holder: path,
        written,
        target: resolveFirst(site, written, bases),
        ifMissing: 'warning',
        consequence: 'The movie names it, and may load it.',
      });
    }
  }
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
    if (target.kind !== 'file') continue;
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
    return findDocuments(state, entry, documentNames, uses);
  }
  const strings = avm === 2 ? abcStrings(swf) : actionStrings(swf);
  const clickTags = clickTagsIn(strings);
  if (clickTags.length > 0) entry.clickTags = clickTags;
  checkStrings(state, path, strings, uses);
}
