// Takes the stand-in's tag out of each library that Haxe has written, and saves both as a module.
import { readFileSync, rmSync, writeFileSync } from 'node:fs';
import { inflateSync } from 'node:zlib';
import { unzipSync } from 'fflate';

function standInOf(file) {
  const library = Buffer.from(unzipSync(readFileSync(file))['library.swf']);
  rmSync(file);
  const tags = library[0] === 0x43 ? inflateSync(library.subarray(8)) : library.subarray(8);
  // A DoABC tag: its length, four bytes of flags, and then its name.
  const name = tags.indexOf('afterflash/ext/ExternalInterface\0');
  if (name < 0) throw new Error(`${file} has no tag for the stand-in.`);
  const body = tags.subarray(name - 4, name - 4 + tags.readUInt32LE(name - 8));
  if (/Boot|haxe|Std/.test(body.toString('latin1')))
    throw new Error("The stand-in depends on Haxe's library.");
  return body;
}

const OPTIONAL_COUNT = 24;
const UNDEFINED_DEFAULT = [0, 0];
const FIRST_DOUBLE_DEFAULT = [1, 0x06];

const PUSH_FIRST_DOUBLE = [0x2f, 1];
const IF_NOT_EQUAL = 0x14;
const IF_NOT_STRICTLY_EQUAL = 0x1a;
const COMPARISONS = 4;

function overwrite(body, before, after) {
  const place = body.indexOf(Buffer.from(before));
  if (place < 0) throw new Error(`The stand-in lacks the bytes ${Buffer.from(before).toString('hex')}.`);
  body.set(after, place);
}

/** What Haxe cannot write: ABSENT, the only double in the constant pool, as a default and in a strict comparison. */
function withAbsentDefaults(body) {
  const defaults = (each) => [OPTIONAL_COUNT, ...Array(OPTIONAL_COUNT).fill(each).flat()];
  overwrite(body, defaults(UNDEFINED_DEFAULT), defaults(FIRST_DOUBLE_DEFAULT));
  for (let done = 0; done < COMPARISONS; done++) {
    overwrite(body, [...PUSH_FIRST_DOUBLE, IF_NOT_EQUAL], [...PUSH_FIRST_DOUBLE, IF_NOT_STRICTLY_EQUAL]);
  }
  return body;
}

writeFileSync(
  'compiled.ts',
  `// Written by \`npm run movies -- stand-in\`. Each is the body of a DoABC tag that defines the stand-in, in Base64.

/** Its \`call\` takes up to ${OPTIONAL_COUNT} arguments, and is the faster one. */
export const FOR_WRITTEN_CALLS =
  '${withAbsentDefaults(standInOf('written-calls.swc')).toString('base64')}';

export const FOR_ANY_COUNT =
  '${standInOf('any-count.swc').toString('base64')}';
`,
);
