import { unzipSync, zipSync } from 'fflate';
import { messageOf } from '../../diagnostics.js';
import { keyPrefixOf, type SavedData } from './saved-data.js';

/** Browsers give a site about 5 MB of localStorage. */
const MAX_FILE_BYTES = 5_000_000;

const NAME_OFFSET = 18;

/** A name with a slash in it follows a `#`. */
const nameOfKey = (key: string): string => key.replace(key.includes('/#') ? /^.*?\/#/s : /^.*\//s, '');

/** The name that a .sol file holds, or undefined for any other file. */
function nameOfFile(bytes: Uint8Array): string | undefined {
  const text = (start: number, end: number): string => new TextDecoder().decode(bytes.subarray(start, end));
  if (bytes.length < NAME_OFFSET || bytes[1] !== 0xbf || text(6, 10) !== 'TCSO') return undefined;
  return text(NAME_OFFSET, NAME_OFFSET + ((bytes[NAME_OFFSET - 2]! << 8) | bytes[NAME_OFFSET - 1]!));
}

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

async function solFilesIn(file: File): Promise<Uint8Array[]> {
  if (file.size > MAX_FILE_BYTES) throw new Error(`${file.name} is too large to be saved data.`);
  const bytes = new Uint8Array(await file.arrayBuffer());
  const isZip = bytes[0] === 0x50 && bytes[1] === 0x4b;
  const inside = isZip
    ? Object.values(unzipSync(bytes, { filter: ({ originalSize }) => originalSize <= MAX_FILE_BYTES }))
    : [bytes];
  const found = inside.filter((one) => nameOfFile(one) !== undefined);
  if (found.length === 0) throw new Error(`${file.name} is neither a .sol file nor a zip of them.`);
  return found;
}

/** The value for each key. A file goes where the movie has looked for its name, or else to the usual place. */
function entriesOf(files: readonly Uint8Array[], data: SavedData, movieUrl: string): Map<string, string> {
  const known = [...new Set([...data.storedKeys(), ...data.usedKeys])];
  const entries = new Map<string, string>();
  for (const bytes of files) {
    const name = nameOfFile(bytes)!;
    const usual = keyPrefixOf(movieUrl) + (name.includes('/') ? '#' : '') + name;
    const key = known.find((key) => nameOfKey(key) === name && !entries.has(key));
    entries.set(key ?? usual, toBase64(bytes));
  }
  return entries;
}

/** All or nothing, should the storage be full. */
function store(entries: ReadonlyMap<string, string>): void {
  const before = [...entries.keys()].map((key) => [key, localStorage.getItem(key)] as const);
  try {
    for (const [key, value] of entries) localStorage.setItem(key, value);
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
    const entries = entriesOf((await Promise.all(files.map(solFilesIn))).flat(), data, movieUrl);
    const replaces = [...entries.keys()].some((key) => data.read(key) !== undefined);
    if (replaces && !confirm('Replace what this movie has saved, and start it again?')) return;
    await restart(() => store(entries));
  } catch (error) {
    alert(`Nothing was imported. ${messageOf(error)}`);
  }
}
