import { lstatSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { PNG } from 'pngjs';
import { foldPath } from '../runtime/archive/paths.js';
import { messageOf } from '../runtime/diagnostics.js';
import { type Asset, type AssetFile, assetsOf } from '../runtime/swf/assets.js';
import { fontAssets } from '../runtime/swf/font-assets.js';
import { symbolNames } from '../runtime/swf/symbols.js';
import { readMovie } from './archive/read-movie.js';
import { DiskFile } from './archive/disk-file.js';
import { realFolder, statArgument } from './disk.js';
import { complain, count, say } from './terminal.js';
import { EXIT, UsageError } from './usage.js';

/** Images count at their decoded size, so that many small decompression bombs reach the limit too. */
const TOTAL_LIMIT = 1024 * 1024 * 1024;
const MAX_NAME_LENGTH = 60;
const WINDOWS_DEVICE = /^(con|prn|aux|nul|com\d|lpt\d)(?=\.|$)/i;

/** A symbol's name as one file name that is harmless on every system. */
export function safeName(symbol: string): string {
  const name = symbol.replace(/[^\p{L}\p{N} ._$@()+-]|\.{2,}/gu, '_').replace(/^[. -]+/, '');
  const characters = [...name].slice(0, 3 * MAX_NAME_LENGTH);
  while (characters.length > MAX_NAME_LENGTH && Buffer.byteLength(characters.join('')) > 200)
    characters.pop();
  return characters.join('').trimEnd().replace(WINDOWS_DEVICE, '$1_');
}

function bytesOf(file: AssetFile): Uint8Array {
  if ('bytes' in file) return file.bytes;
  const { width, height, rgba } = file.pixels;
  return PNG.sync.write({ width, height, data: Buffer.from(rgba.buffer) } as PNG);
}

/** Replaces no file and follows no link: a name that is taken gets a number, unless it holds the same bytes. */
function saveNew(folder: string, name: string, ending: string, bytes: Uint8Array, used: Set<string>): string {
  const stem = name.toLowerCase().endsWith(ending) ? name.slice(0, -ending.length) : name;
  for (let number = 1; ; number++) {
    const fileName = `${stem}${number > 1 ? `-${number}` : ''}${ending}`;
    if (used.has(foldPath(fileName))) continue;
    const path = join(folder, fileName);
    const existing = lstatSync(path, { throwIfNoEntry: false });
    if (!existing) writeFileSync(path, bytes, { flag: 'wx' });
    else if (!existing.isFile() || existing.size !== bytes.length || !readFileSync(path).equals(bytes))
      continue;
    used.add(foldPath(fileName));
    return fileName;
  }
}

export async function extract(moviePath: string, folder: string): Promise<number> {
  if (!statArgument(moviePath).isFile()) throw new UsageError(`${moviePath} is not a file.`);
  const destination = realFolder(folder);
  const swf = await readMovie(new DiskFile(moviePath, moviePath)).catch((error: unknown) => {
    throw new Error(`${moviePath}: ${messageOf(error)}`);
  });
  let exitCode: number = EXIT.ok;
  const fail = (message: string): void => {
    complain(`${moviePath}: ${message}`);
    exitCode = EXIT.failed;
  };
  if (swf.truncated) fail('The movie is cut off, so assets near its end are missing.');
  const symbols = symbolNames(swf.tags, (error) => fail(`Some names are lost. ${messageOf(error)}`));
  const nameOf = ({ id, kind, name }: Asset): string =>
    safeName(name || (symbols.get(id) ?? '')) || `${kind}-${id}`;

  mkdirSync(destination, { recursive: true });
  const used = new Set<string>();
  const fonts = fontAssets(swf, (error) => fail(`A font was not saved. ${messageOf(error)}`));
  let total = 0;
  for (const asset of [...assetsOf(swf.tags), ...fonts]) {
    try {
      for (const file of asset.files()) {
        total += 'bytes' in file ? file.bytes.length : file.pixels.rgba.length;
        say(join(folder, saveNew(destination, nameOf(asset), file.ending, bytesOf(file), used)));
      }
    } catch (error) {
      fail(`${nameOf(asset)} was not saved. ${messageOf(error)}`);
    }
    if (total <= TOTAL_LIMIT) continue;
    fail('Stopped: the assets decompress to more than the limit of 1 GiB.');
    break;
  }
  say(
    used.size > 0
      ? `Saved ${count(used.size, 'file')}.`
      : 'The movie has no image, MP3 sound, font or data to save.',
  );
  if (fonts.length > 0)
    say(
      'A font holds only the letters that the movie embeds. Its licence still applies, and may not allow other uses.',
    );
  return exitCode;
}
