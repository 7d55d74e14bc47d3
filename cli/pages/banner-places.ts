import { type DefaultTreeAdapterMap, parse } from 'parse5';
import {
  customaryDocumentNames,
  documentNamesInVariables,
  presentorDocumentNames,
} from '../../runtime/swf/presentor-movie.js';
import { type ArchiveFile, nameOf } from '../archive/archive.js';
import { readMovie } from '../archive/read-movie.js';
import { urlOf } from '../archive/resolve.js';
import { readText } from '../archive/text-encoding.js';
import { fileAt } from './banner-files.js';
import type { Followed } from './follow.js';
import type { PagePlan } from './plan-page.js';
import { elementsOf } from './read-page.js';
import type { Site } from './site.js';

type Element = DefaultTreeAdapterMap['element'];

/** Where in a page's text alternative content goes. */
interface Place {
  offset: number;
  /** Nothing would hide it there, as beside an `<embed>` or a script that writes one. */
  needsNoscript: boolean;
  isInLink: boolean;
}

export interface BannerPlace extends Place {
  document: ArchiveFile;
  /** What its links resolve against. */
  base: URL;
}

const QUOTED_ID = /["']#?([\w:.-]+)["']/g;
/** Those that embed scripts replace or fill. */
const CONTAINERS = /^(div|span|p|td|center|li|a|h\d|section|header|aside|figure)$/;

function ancestorsOf(element: Element): Element[] {
  const found: Element[] = [];
  for (let node: Element['parentNode'] = element; node && 'tagName' in node; node = node.parentNode)
    found.push(node);
  return found;
}

function placeAt(element: Element): Place | undefined {
  const { tagName, sourceCodeLocation } = element;
  const around = ancestorsOf(element).map((it) => it.tagName);
  if (around.includes('head')) return undefined;
  const needsNoscript = tagName === 'embed' || tagName === 'script';
  const { startTag, endOffset } = sourceCodeLocation!;
  // An object's params come first, and of two nested objects, browsers showed the inner one's content.
  const children = element.childNodes.filter((child) => 'tagName' in child);
  const inner = children.find((child) => tagName === 'object' && child.tagName === 'object');
  if (inner) return placeAt(inner);
  const lastParam = children.findLast((child) => child.tagName === 'param')?.sourceCodeLocation;
  const offset = needsNoscript ? endOffset : (lastParam ?? startTag!).endOffset;
  return { offset, needsNoscript, isInLink: around.includes('a') };
}

/** The element that a script names after its movie, else the last before it. `at` is where the movie's name stands. */
function containerNamed(script: string, at: number, elements: Element[]): Element | undefined {
  const byId = new Map(
    elements
      .filter(({ tagName }) => CONTAINERS.test(tagName))
      .map((element) => [element.attrs.find(({ name }) => name === 'id')?.value, element]),
  );
  const named = (text: string): Element[] =>
    [...text.matchAll(QUOTED_ID)].flatMap(([, id]) => byId.get(id) ?? []);
  // These write the movie where the script stands.
  if (/AC_FL_RunContent|document\.write/.test(script)) return undefined;
  return (
    named(script.slice(at).replace(/(\.swf[^]*?)\.swf[^]*/i, '$1'))[0] ?? named(script.slice(0, at)).at(-1)
  );
}

/** The XML that a movie plays if it is a Presentor, as the runtime finds it. */
async function documentOf(
  site: Site,
  { written, target }: Followed,
  handed: string[],
  bases: URL[],
): Promise<ArchiveFile | undefined> {
  const customary = customaryDocumentNames(nameOf(written.replace(/[?#].*/, '')));
  const fallback = customary.length > 0 ? [] : undefined;
  // A Presentor that is missing or damaged is known by its name.
  const own =
    target.kind === 'file'
      ? await readMovie(target.file).then(presentorDocumentNames, () => fallback)
      : fallback;
  if (!own) return undefined;
  const names = [...documentNamesInVariables(handed), ...own, ...customary];
  const places = target.kind === 'file' ? [...bases, target.url] : bases;
  return (names.length > 0 ? names : ['contents.xml'])
    .map((name) => fileAt(site, name, places))
    .find(Boolean);
}

function offsetOfLine(text: string, line: number): number {
  return [...text.matchAll(/\r\n?|\n/g)][line - 2]?.index ?? 0;
}

/** Each Presentor banner of a page, with the place of its alternative content. One that has no such place is left out. */
export async function bannerPlaces(site: Site, path: string, plan: PagePlan): Promise<BannerPlace[]> {
  const { page, references, bases } = plan;
  const elements = elementsOf(parse(page.text, { sourceCodeLocationInfo: true }));
  const sourceOf = ({ sourceCodeLocation: at }: Element): string =>
    page.text.slice(at!.startOffset, at!.endOffset);
  const places = new Map<Element, BannerPlace>();
  const cursors = new Map<string, number>();

  /** The element that stands for a script's movie, and the XML files that the script hands to that movie. */
  async function inScript({ holder, line, written }: Followed): Promise<[Element | undefined, string[]]> {
    const text =
      holder === path ? page.text : readText(await site.archive.find(holder)!.read(), page.encoding).text;
    const after = cursors.get(holder) ?? 0;
    const at = text.indexOf(
      nameOf(written).replace(/\.swf.*/i, ''),
      Math.max(after, offsetOfLine(text, line)),
    );
    // Adobe's script is given its movie twice in one call.
    if (at < 0) return [undefined, []];
    const script = elements.find(
      ({ tagName, sourceCodeLocation: span }) =>
        holder === path && tagName === 'script' && span!.startOffset < at && at < span!.endOffset,
    );
    const { startOffset = 0, endOffset = text.length } = script?.sourceCodeLocation ?? {};
    const lineEnd = at + text.slice(at).search(/;|$/);
    cursors.set(holder, lineEnd);
    // swfobject 2 takes variables that were set before its call, and SWFObject 1 adds them afterwards.
    const isAddedLater = /new\s+(\w+\.)?(SWF|Flash)Object\s*\([^()]*$/.test(
      text.slice(Math.max(0, at - 300), at),
    );
    const own = isAddedLater
      ? text.slice(at, endOffset).replace(/\.write\s*\([^]*/, '')
      : text.slice(Math.max(after, startOffset), lineEnd);
    const handed = references.filter((it) => it.kind === 'data' && own.includes(nameOf(it.written)));
    const container = containerNamed(text.slice(startOffset, endOffset), at - startOffset, elements);
    return [container ?? script, handed.map((it) => it.written).reverse()];
  }

  for (const reference of references.filter(({ kind }) => kind === 'movie' || kind === 'banner')) {
    const { kind, line, target, written } = reference;
    const isMarkup = kind === 'banner' || reference.handed !== undefined;
    const inMarkup = (element: Element): boolean =>
      (kind === 'banner' ? /^presentor-banner$/ : /^(object|embed)$/).test(element.tagName) &&
      element.sourceCodeLocation!.startLine === line &&
      sourceOf(element).includes(nameOf(written.replace(/[?#].*/, ''))) &&
      !ancestorsOf(element).some((it) => places.has(it));
    const [element, handed] = isMarkup
      ? [elements.find(inMarkup), reference.handed ?? []]
      : await inScript(reference);
    const named = target.kind === 'file' ? target.file : undefined;
    const document = kind === 'banner' ? named : await documentOf(site, reference, handed, bases);
    const place = element && placeAt(element);
    if (document && place && !places.has(element))
      places.set(element, { ...place, document, base: kind === 'banner' ? urlOf(document.path) : bases[0]! });
  }
  return [...places.values()];
}
