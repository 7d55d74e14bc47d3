import { isUtf8 } from 'node:buffer';
import { existsSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { brotliCompressSync, gzipSync } from 'node:zlib';
import { relativeUrl } from '../archive/resolve.js';
import { readText } from '../archive/text-encoding.js';
import { copyPermissions, statIfThere, type Writer } from '../output/writer.js';
import { ASSETS_FOLDER, openWebFiles, SCRIPT_PATH } from '../web-files.js';

/** The code with which our script finds its assets folder. See scripts/build/web.js. */
const ASSETS_BESIDE = `new webkitURL("${ASSETS_FOLDER}"`;
const OLD_SCRIPT_MARK = '\n/*! The script that was here before Afterflash follows. */\n';

/** Each piece of our script, of any release, in text that was read as Latin-1. An editor may have changed line ends. */
const OUR_PIECES = [
  /(\xef\xbb\xbf)?\/\*! Afterflash, MIT licence\.[^*]*\*\/(\r?\n)?/g,
  /;?\(\(?afterflashFolder\b[^]*?new webkitURL\("[^"]*afterflash\/",.*?document\.baseURI\)\.href(\)\(document\.currentScript\))?\);(\r?\n)?/g,
  /\/\/# sourceMappingURL=afterflash\/afterflash\.js\.map(\r?\n)?/g,
  /(\r?\n)?\/\*! The script that was here before Afterflash follows\. \*\/(\r?\n)?/g,
];

/** A host may send one of these in place of the script. */
const PACKERS = { '.gz': gzipSync, '.br': brotliCompressSync };

/** The site's own code in a script: all that is not ours, wherever it was added. Undefined if none of it is ours. */
export function withoutOurPart(bytes: Buffer): Buffer | undefined {
  const text = bytes.toString('latin1');
  if (text.search(OUR_PIECES[1]!) < 0) return undefined;
  return Buffer.from(
    OUR_PIECES.reduce((rest, piece) => rest.replace(piece, ''), text),
    'latin1',
  );
}

async function backUp(writer: Writer, path: string, bytes: Buffer): Promise<string> {
  let backup = `${path}.original`;
  for (let number = 2; statIfThere(join(writer.root, backup)); number++)
    backup = `${path}.original-${number}`;
  await writer.produce(backup, (staged) => {
    writeFileSync(staged, bytes);
    copyPermissions(statSync(join(writer.root, path)), staged);
  });
  return backup;
}

/** Earlier releases replaced a script at the root, so that the site's code is only in its backup. */
function droppedCode(diskPath: string, bytes: Buffer): Buffer {
  const wasDropped = !bytes.includes(OLD_SCRIPT_MARK.trim()) && existsSync(`${diskPath}.original`);
  return wasDropped ? readFileSync(`${diskPath}.original`) : Buffer.alloc(0);
}

/**
 * Puts our script at the top of one of the site's embed scripts. The old code stays, because sites added their own
 * to these files. Our byte-order mark makes the whole file UTF-8, so the old code is converted.
 */
export async function upgradeScript(
  writer: Writer,
  path: string,
  ours: string,
  pageEncoding?: string,
): Promise<{ hasOwnCode: boolean; backup?: string }> {
  if (ours.split(ASSETS_BESIDE).length !== 2 || withoutOurPart(Buffer.from(ours))?.length !== 0)
    throw new Error('The web files do not belong to this release.');
  const assets = JSON.stringify(`${relativeUrl(path, ASSETS_FOLDER)}/`);
  const diskPath = join(writer.root, path);
  const bytes = readFileSync(diskPath);
  const added = withoutOurPart(bytes);
  const textOf = (code: Buffer): string =>
    added && isUtf8(code) ? code.toString() : readText(code, pageEncoding).text;
  const ownCode = (added ? [droppedCode(diskPath, bytes), added] : [bytes])
    .map(textOf)
    .filter((code) => code.trim())
    .join('\n');
  const text =
    ours.replace(ASSETS_BESIDE, () => `new webkitURL(${assets}`) + (ownCode && OLD_SCRIPT_MARK + ownCode);
  const backup = added && isUtf8(added) ? undefined : await backUp(writer, path, bytes);
  await writer.write(path, text);
  for (const [ending, pack] of Object.entries(PACKERS)) {
    if (!existsSync(diskPath + ending)) continue;
    const built = text === ours ? openWebFiles().find(SCRIPT_PATH + ending) : undefined;
    await writer.write(path + ending, built ? await built.read() : pack(text));
  }
  return { hasOwnCode: ownCode !== '', backup };
}
