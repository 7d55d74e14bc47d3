// Takes the stand-in's tag out of the library that Haxe has written, and saves it as a module.
import { readFileSync, rmSync, writeFileSync } from 'node:fs';
import { inflateSync } from 'node:zlib';
import { unzipSync } from 'fflate';

const library = Buffer.from(unzipSync(readFileSync('stand-in.swc'))['library.swf']);
rmSync('stand-in.swc');
const tags = library[0] === 0x43 ? inflateSync(library.subarray(8)) : library.subarray(8);

// A DoABC tag: its length, four bytes of flags, and then its name.
const name = tags.indexOf('afterflash/ext/ExternalInterface\0');
if (name < 0) throw new Error('The library has no tag for the stand-in.');
const body = tags.subarray(name - 4, name - 4 + tags.readUInt32LE(name - 8));
if (/Boot|haxe|Std/.test(body.toString('latin1'))) throw new Error("The stand-in depends on Haxe's library.");

writeFileSync(
  'compiled.ts',
  `// Written by \`npm run movies -- stand-in\`.

/** The body of a DoABC tag that defines afterflash.ext.ExternalInterface, in Base64. */
export const STAND_IN =
  '${body.toString('base64')}';
`,
);
