import { decodeEntities } from '../../runtime/presentor/document/entities.js';
import { lineCounter } from '../text.js';
import { flashVarReferences, isDataName, isFolderSetting, isPictureName } from './references.js';

export interface DocumentName {
  written: string;
  line: number;
  /** The attribute or element that holds it. */
  key: string;
  /** The folders that are set where it stands, by setting: `lgPath`, `tnPath`, `folder_images`. */
  folders: ReadonlyMap<string, string>;
}

export interface DocumentNames {
  names: DocumentName[];
  /** Every folder that the document names. */
  folders: string[];
}

// Flash read XML that no parser accepts: bare ampersands, several roots, unclosed elements.
const TOKEN =
  /<!--[^]*?(?:-->|$)|<!\[CDATA\[([^]*?)(?:\]\]>|$)|<(\/?)([\w:.-]+)((?:[^<>"']|"[^"]*"|'[^']*')*)>|([^<]+)/g;
const ATTRIBUTE = /(?<=\s)([\w:.-]+)\s*=\s*(?:"([^"]*)"|'([^']*)')/g;
/** Text for people, and what opens only at a click. */
const NOT_LOADED = /link|^(a|title|caption|desc\w*|alt|label|comment|info|guid|id|original\w*)$/i;
const MAX_NAMES = 10_000;
const MAX_DEPTH = 100;

/** The files that a gallery's XML, a playlist or a file of `name=value` pairs lists. */
export function documentNames(text: string): DocumentNames {
  const names: DocumentName[] = [];
  const folders = new Set<string>();
  const open = [{ name: '', folders: new Map<string, string>() }];
  if (!/^\s*</.test(text)) {
    for (const { kind, written } of flashVarReferences(text.replace(/\s*&\s*|\s+$/g, '&'), { line: 1 })) {
      if (kind === 'folder') folders.add(written);
      else if (isDataName(written)) names.push({ written, line: 1, key: '', folders: open[0]!.folders });
    }
    return { names: names.slice(0, MAX_NAMES), folders: [...folders] };
  }

  const lineAt = lineCounter(text);
  // A folder set by an attribute applies inside its element. One set by an element applies until the next of
  // that name.
  const fromElements = new Map<string, string>();
  const note = (key: string, written: string, offset: number): void => {
    if (NOT_LOADED.test(key) || (key === 'href' && isPictureName(written))) return;
    if (isFolderSetting(key, written)) folders.add(written);
    // A sentence may end in a file's name.
    else if (isDataName(written) && written.split(' ').length < 9)
      names.push({
        written,
        line: lineAt(offset),
        key,
        folders: new Map([...fromElements, ...open.at(-1)!.folders]),
      });
  };
  for (const { 1: cdata, 2: slash, 3: name, 4: rest = '', 5: plain, index } of text.matchAll(TOKEN)) {
    if (names.length >= MAX_NAMES || open.length > MAX_DEPTH) break;
    if (!name) {
      const [key, value] = [open.at(-1)!.name, (cdata ?? decodeEntities(plain ?? '')).trim()];
      if (!NOT_LOADED.test(key) && isFolderSetting(key, value) && fromElements.size < MAX_DEPTH)
        fromElements.set(key, value);
      note(key, value, index);
      continue;
    }
    if (!slash) {
      const attributes = [...rest.matchAll(ATTRIBUTE)].map(
        ([, key, double, single]) => [key!, decodeEntities(double ?? single!).trim()] as const,
      );
      const own = attributes.filter(([key, value]) => !NOT_LOADED.test(key) && isFolderSetting(key, value));
      const outer = open.at(-1)!.folders;
      open.push({ name, folders: own.length > 0 ? new Map([...outer, ...own]) : outer });
      if (name !== 'a') for (const [key, value] of attributes) note(key, value, index);
    }
    const closed = slash || rest.endsWith('/') ? open.findLastIndex((it) => it.name === name) : -1;
    if (closed > 0) open.length = closed;
  }
  return { names, folders: [...folders] };
}
