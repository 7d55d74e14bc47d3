// Takes our classes' tags out of the library that Haxe has written, and saves them as modules.
import { readFileSync, rmSync, writeFileSync } from 'node:fs';
import { inflateSync } from 'node:zlib';
import { unzipSync } from 'fflate';

const library = Buffer.from(
  /** @type {Uint8Array} */ (unzipSync(readFileSync('classes.swc'))['library.swf']),
);
rmSync('classes.swc');
const tags = library[0] === 0x43 ? inflateSync(library.subarray(8)) : library.subarray(8);

/**
 * The body of a DoABC tag: four bytes of flags, and then its name.
 * @param {string} name
 */
function tagOf(name) {
  const start = tags.indexOf(`\x01\0\0\0${name}\0`);
  if (start < 0) throw new Error(`Haxe wrote no tag for ${name}.`);
  const body = tags.subarray(start, start + tags.readUInt32LE(start - 4));
  if (/Boot|haxe|Std/.test(body.toString('latin1'))) throw new Error(`${name} depends on Haxe's library.`);
  return body;
}

/**
 * Where these bytes are, which must be in one place. `undefined` matches any byte but 0.
 * @param {Buffer} body
 * @param {(number | undefined)[]} pattern
 */
function onlyPlace(body, pattern) {
  const places = [...body.keys()].filter((at) =>
    pattern.every((byte, index) =>
      byte === undefined ? (body[at + index] ?? 0) > 0 : body[at + index] === byte,
    ),
  );
  if (places.length !== 1) throw new Error(`The bytes ${pattern} are in ${places.length} places.`);
  return /** @type {number} */ (places[0]);
}

const [GET_SUPER, FIND_PROPERTY, GET_PROPERTY] = [0x04, 0x5e, 0x66];
const SEALED = 1;

/**
 * A script finds a class by its slot, but errors give the class's own name. That becomes its superclass's.
 * @param {Buffer} body
 */
function namedAsSuperclass(body) {
  // The record: no metadata, one class, its name and its superclass's, its flags, and no interfaces.
  const record = onlyPlace(body, [0, 1, undefined, undefined, SEALED, 0]);
  body[record + 2] = body.readUInt8(record + 3);
  return body;
}

/**
 * Haxe cannot take a method of the superclass as a value.
 * @param {Buffer} body
 */
function withSuperMethod(body) {
  body[onlyPlace(body, [FIND_PROPERTY, undefined, GET_PROPERTY]) + 2] = GET_SUPER;
  return body;
}

/**
 * @param {string} file
 * @param {Buffer[]} bodies
 */
function save(file, bodies) {
  const list = bodies.map((body) => `  '${body.toString('base64')}',\n`).join('');
  const comment = '// Written by `npm run movies -- classes`. Each is the body of a DoABC tag, in Base64.';
  writeFileSync(file, `${comment}\nexport const COMPILED: readonly string[] = [\n${list}];\n`);
}

save('external-interface.ts', [tagOf('afterflash/ext/ExternalInterface')]);
save('local-connection.ts', [
  tagOf('afterflash/ext/Connections'),
  namedAsSuperclass(withSuperMethod(tagOf('LocalConnection'))),
]);
save('file-reference.ts', [
  tagOf('afterflash/ext/Uploads'),
  namedAsSuperclass(tagOf('FileReference')),
  tagOf('FileReferenceList'),
]);
save('print-job.ts', [tagOf('PrintJob')]);
save('net-stream.ts', [tagOf('NetStream')]);
