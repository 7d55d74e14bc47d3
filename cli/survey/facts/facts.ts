// What a catalogue says of each movie and banner.
import type { PresentorDocument } from '../../../runtime/presentor/document/model.js';
import { findElements, plainText } from '../../../runtime/presentor/document/rich-text.js';
import type { Swf } from '../../../runtime/swf/swf.js';
import { byPath } from '../../archive/archive.js';
import { checksumOf } from '../checksum.js';
import type { Entry, Facts } from '../entries.js';
import type { SurveyState } from '../state.js';
import { adSizeOf } from './ad-sizes.js';
import { metadataOf } from './metadata.js';
import { type Words, wordsOf } from './movie-words.js';

const MAX_TEXT = 20_000;
const MAX_LIST = 200;
const LINK = /^((https?|ftp):\/\/[\w-]+\.\w\S*|mailto:\S+@\S+|[\w./-]*\w\.(s?html?|pdf)([?#]\S*)?)$/i;
/** Namespaces, and what compilers and components put in every movie. */
const NOT_A_LINK =
  /^https?:\/\/([\w-]+\.)*(w3\.org|xmlsoap\.org|purl\.org)\/|\/\/(ns|fpdownload)\.(adobe|macromedia)\.com\/|\/\/(www\.)?(adobe|macromedia)\.com\/(AS3|\d{4}|xap|mxml|flex)|\/(internal|mx_internal)$/i;

/** Each once. An ellipsis stands for those past the limit. */
function listOf(items: string[]): string[] | undefined {
  const list = [...new Set(items.filter(Boolean))];
  if (list.length > MAX_LIST) list.splice(MAX_LIST, Infinity, '…');
  return list.length > 0 ? list : undefined;
}

function wordFacts({ texts, fonts, links }: Words): Facts {
  const lines = texts.map((text) => text.replace(/[\s\p{Cc}]+/gu, ' ').trim()).filter(Boolean);
  const text = [...new Set(lines)].join('\n');
  return {
    fonts: listOf(fonts),
    links: listOf(links.filter((link) => link.length < 2000 && !/^(asfunction|event):/i.test(link))),
    text: text.length > MAX_TEXT ? `${text.slice(0, MAX_TEXT)}…` : text || undefined,
  };
}

/** `strings` are those of its code. */
export function movieFacts(swf: Swf, strings: Iterable<string>): Partial<Entry> {
  const { avm, frameCount, frameRate, tags } = swf;
  const words = wordsOf(swf);
  for (const text of strings)
    if (text.length < 2000 && LINK.test(text) && !NOT_A_LINK.test(text)) words.links.push(text);
  return {
    adSize: adSizeOf(swf),
    actionScript: avm === 2 ? '3' : '1/2',
    frameCount,
    duration: frameRate > 0 ? Math.round((100 * frameCount) / frameRate) / 100 : undefined,
    ...metadataOf(tags),
    ...wordFacts(words),
  };
}

export function bannerFacts({ base, order }: PresentorDocument): Facts {
  const items = [...new Set(order)].flatMap((slide) => slide.items);
  const shown = items.flatMap(({ type, nodes: { title, description, showtext } }) =>
    type === 'image' ? [title.value ?? [], description.value ?? []] : [showtext.value ?? []],
  );
  const links = [
    ...items.flatMap(({ link }) => (link && 'url' in link ? link.url : [])),
    ...shown.flatMap((text) => findElements(text, 'a').flatMap(({ attributes }) => attributes.href ?? [])),
  ];
  return {
    adSize: adSizeOf({ width: base.maskwidth, height: base.maskheight }),
    duration: Math.round(100 * order.reduce((sum, { duration }) => sum + duration, 0)) / 100,
    ...wordFacts({ texts: shown.map(plainText), fonts: [], links }),
  };
}

/** Gives each movie and banner its checksum, and each copy the path of the first. */
export async function addChecksums({ entries, movies, banners }: SurveyState): Promise<void> {
  const firsts = new Map<string, string>();
  for (const file of [...new Set([...movies.keys(), ...banners.keys()])].sort(byPath)) {
    const entry = entries.get(file.path);
    // A file that cannot be read has been reported.
    const sha256 = entry && (await checksumOf(file).catch(() => undefined));
    if (!sha256) continue;
    Object.assign(entry, { sha256, duplicateOf: firsts.get(sha256) });
    if (!firsts.has(sha256)) firsts.set(sha256, file.path);
  }
}
