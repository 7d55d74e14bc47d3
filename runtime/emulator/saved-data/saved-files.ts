import { unzipSync, zipSync } from 'fflate';
import { messageOf } from '../../diagnostics.js';
import { keyPrefixOf, type SavedData } from './saved-data.js';
import { isSolFile, readSolFile, type SolFile } from './sol-file.js';

/** Browsers give a site about 5 MB of localStorage. */
const MAX_FILE_BYTES = 5_000_000;

/** A name with a slash in it follows a `#`. */
const nameOfKey = (key: string): string => key.replace(key.includes('/#') ? /^.*?\/#/s : /^.*\//s, '');

const fromBase64 = (text: string): Uint8Array<ArrayBuffer> =>
  new Uint8Array(
    atob(text)
      .split('')
      .map((letter) => letter.charCodeAt(0)),
  );

const toBase64 = (bytes: Uint8Array): string =>
  btoa([...bytes].map((byte) => String.fromCharCode(byte)).join(''));

function offerDownload(name: string, bytes: Uint8Array): void {
  const link = document.createElement('a');
  link.href = URL.createObjectURL(new Blob([bytes as BlobPart], { type: 'application/octet-stream' }));
  link.download = name;
  link.click();
  // The browser may first ask the visitor where to save it.
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
}

/** Downloads a movie's saved data: a .sol file, as the plugin kept it, or a zip of several. */
export function exportSavedData(data: SavedData): void {
  const files = new Map<string, Uint8Array>();
  for (const key of data.storedKeys()) {
    const name = nameOfKey(key).replaceAll('/', '-');
    files.set(
      files.has(`${name}.sol`) ? `${name} (${files.size}).sol` : `${name}.sol`,
      fromBase64(data.read(key)!),
    );
  }
  const [first, ...others] = files;
  if (others.length > 0) offerDownload('saved-data.zip', zipSync(Object.fromEntries(files)));
  else if (first) offerDownload(...first);
}

function unzip(name: string, bytes: Uint8Array): [name: string, bytes: Uint8Array][] {
  try {
    return Object.entries(unzipSync(bytes, { filter: ({ originalSize }) => originalSize <= MAX_FILE_BYTES }));
  } catch (cause) {
    throw new Error(`${name} is cut off or damaged.`, { cause });
  }
}

async function solFilesIn(file: File): Promise<SolFile[]> {
  if (file.size > MAX_FILE_BYTES) throw new Error(`${file.name} is too large to be saved data.`);
  const bytes = new Uint8Array(await file.arrayBuffer());
  const isZip = bytes[0] === 0x50 && bytes[1] === 0x4b;
  const inside = isZip ? unzip(file.name, bytes) : [[file.name, bytes] as const];
  const found = inside.filter(([, one]) => isSolFile(one));
  if (found.length === 0) throw new Error(`${file.name} is neither a .sol file nor a zip of them.`);
  return found.map(([name, one]) => {
    const sol = readSolFile(one);
    if (!sol) throw new Error(`${name} is cut off or damaged.`);
    return sol;
  });
}

/**
 * The file for each key. A file goes where the movie has looked for its name. The others go to the usual place, since
 * a game may ask for a slot only later. Throws if the movie knows none of the names.
 */
function placeFiles(files: readonly SolFile[], data: SavedData, movieUrl: string): Map<string, SolFile> {
  const known = [...new Set([...data.storedKeys(), ...data.usedKeys])];
  const places = new Map<string, SolFile>();
  for (const file of files) {
    const { name, properties } = file;
    const named = known.filter((key) => nameOfKey(key) === name || key.endsWith(`/${name}`));
    const free = named.filter((key) => !places.has(key));
    const key =
      free.find((key) => propertiesAt(key, data).some((property) => properties.includes(property))) ??
      free[0] ??
      keyPrefixOf(movieUrl) + (name.includes('/') ? '#' : '') + name;
    if (places.has(key)) throw new Error(`Two of the files hold "${name}". Choose one of them.`);
    places.set(key, file);
  }
  if (!known.some((key) => places.has(key))) {
    throw new Error(
      `This looks like another movie's save: it is named "${files[0]!.name}", and this movie uses "${nameOfKey(known[0] ?? '')}". ` +
        'If it does belong here, open the screen that loads it, and import it again.',
    );
  }
  return places;
}

function propertiesAt(key: string, data: SavedData): string[] {
  if (!data.storedKeys().includes(key)) return [];
  return readSolFile(fromBase64(data.read(key)!))?.properties ?? [];
}

/** What to ask before these files are stored, if they replace anything. */
function questionBefore(places: ReadonlyMap<string, SolFile>, data: SavedData): string | undefined {
  // Many games gave their saves the same name, such as "savegame".
  const isForeign = [...places].some(([key, { properties }]) => {
    const saved = propertiesAt(key, data);
    return saved.length > 0 && !saved.some((property) => properties.includes(property));
  });
  if (isForeign)
    return "This looks like another movie's save: it has nothing in common with what this movie has saved. Replace that anyway, and lose it?";
  const replaces = [...places.keys()].some((key) => data.read(key) !== undefined);
  return replaces ? 'Replace what this movie has saved, and start it again?' : undefined;
}

/** All or nothing, should the storage be full. */
function store(entries: ReadonlyMap<string, SolFile>): void {
  const before = [...entries.keys()].map((key) => [key, localStorage.getItem(key)] as const);
  try {
    for (const [key, { bytes }] of entries) localStorage.setItem(key, toBase64(bytes));
  } catch (error) {
    for (const [key] of before) localStorage.removeItem(key);
    for (const [key, value] of before) if (value !== null) localStorage.setItem(key, value);
    throw error;
  }
}

export interface ImportOptions {
  files: readonly File[];
  data: SavedData;
  movieUrl: string;
  /** Stops the movie, which saves as it ends, then calls `between` and starts it again. */
  restart: (between: () => void) => Promise<void>;
}

export async function importSavedData({ files, data, movieUrl, restart }: ImportOptions): Promise<void> {
  try {
    const places = placeFiles((await Promise.all(files.map(solFilesIn))).flat(), data, movieUrl);
    const question = questionBefore(places, data);
    if (question && !confirm(question)) return;
    await restart(() => store(places));
  } catch (error) {
    alert(`Nothing was imported. ${messageOf(error)}`);
  }
}
