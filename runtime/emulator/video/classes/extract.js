// Takes our class's tag out of the library that Haxe has written, and saves it as a module.
import { readFileSync, rmSync, writeFileSync } from 'node:fs';
import { inflateSync } from 'node:zlib';
import { unzipSync } from 'fflate';

const library = Buffer.from(
  /** @type {Uint8Array} */ (unzipSync(readFileSync('classes.swc'))['library.swf']),
);
rmSync('classes.swc');
const tags = library[0] === 0x43 ? inflateSync(library.subarray(8)) : library.subarray(8);

// The body of a DoABC tag: four bytes of flags, and then its name.
const start = tags.indexOf('\x01\0\0\0NetStream\0');
if (start < 0) throw new Error('Haxe wrote no tag for NetStream.');
const body = tags.subarray(start, start + tags.readUInt32LE(start - 4));
if (/Boot|haxe|Std/.test(body.toString('latin1'))) throw new Error("NetStream depends on Haxe's library.");

writeFileSync(
  'net-stream.ts',
  `// Written by \`npm run movies -- net-stream\`. Each is the body of a DoABC tag, in Base64.
export const COMPILED: readonly string[] = [
  '${body.toString('base64')}',
];
`,
);
