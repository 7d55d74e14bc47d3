// Builds ActionScript 1 movies in memory. Haxe cannot write them.
//
//   const bytes = avm1Movie({ version: 6, frames: [
//     { place: [{ name: 'box', x: 10, clip: [{ place: [{ colour: '#ff0000' }] }] }], actions: [set('a', 1), stop] },
//     { label: 'end', actions: [fsCommand('done', 'now')] },
//   ] });
//
// A frame has `label`, `place`, `remove` (depths) and `actions`. A placed thing has `x`, `y`, `name` and `depth`
// (default: the next free one), and is either a rectangle (`colour`, `width`, `height`) or a `clip`, a list of frames.
import { u16, zeroTerminated } from '../../runtime/swf/avm1/actions.js';
import { callMethod, get, getUrl, op, run } from '../../runtime/swf/avm1/script.js';
import { writeSwf } from '../../runtime/swf/swf.js';
import { writeTags } from '../../runtime/swf/tags.js';

export * from '../../runtime/swf/avm1/script.js';

export const play = op('Play');
export const stop = op('Stop');
export const trace = (value) => op('Trace', value);
export const fsCommand = (command, args = '') => getUrl(`FSCommand:${command}`, args);

// These two need version 8.
const external = get('flash.external.ExternalInterface');
export const callPage = (name, ...args) => callMethod(external, 'call', name, ...args);
export const addCallback = (name, method) => run(callMethod(external, 'addCallback', name, null, method));

const TWIPS = 20;
const WIDE = 16;

/** Packs `[value, bit count]` pairs. */
function bits(...fields) {
  const digits = fields.map(([value, count]) => (value >>> 0).toString(2).padStart(32, '0').slice(-count));
  return digits
    .join('')
    .match(/.{1,8}/g)
    .map((byte) => parseInt(byte.padEnd(8, '0'), 2));
}

const tag = (code, ...parts) => ({ code, body: Uint8Array.from(parts.flat()) });
const rgb = (colour) => [1, 3, 5].map((start) => parseInt(colour.slice(start, start + 2), 16));
const bounds = (width, height) =>
  bits([WIDE, 5], ...[0, width, 0, height].map((side) => [side * TWIPS, WIDE]));

function rectangle(id, { colour, width = 20, height = 20 }) {
  const edge = (x, y) => [
    [0b11, 2],
    [WIDE - 2, 4],
    [1, 1],
    [x * TWIPS, WIDE],
    [y * TWIPS, WIDE],
  ];
  const useFill = [0b000100_1, 7];
  const edges = [edge(width, 0), edge(0, height), edge(-width, 0), edge(0, -height)].flat();
  const outline = bits([1, 4], [0, 4], useFill, ...edges, [0, 6]);
  return tag(2, u16(id), bounds(width, height), [1, 0], rgb(colour), [0], outline);
}

function placement(id, depth, { name, x = 0, y = 0 }) {
  const matrix = bits([0, 2], [WIDE, 5], [x * TWIPS, WIDE], [y * TWIPS, WIDE]);
  return tag(26, [name ? 0x26 : 0x06], u16(depth), u16(id), matrix, name ? zeroTerminated(name) : []);
}

/** The tags of one timeline. What it places is added to `definitions`. */
function timeline(frames, definitions) {
  let lastDepth = 0;
  const define = (thing) => {
    const inner = thing.clip && [...writeTags(timeline(thing.clip, definitions))];
    const id = definitions.length + 1;
    definitions.push(inner ? tag(39, u16(id), u16(thing.clip.length), inner) : rectangle(id, thing));
    return id;
  };
  const tags = frames.flatMap(({ label, remove = [], place = [], actions }) => [
    ...(label ? [tag(43, zeroTerminated(label))] : []),
    ...remove.map((depth) => tag(28, u16(depth))),
    ...place.map((thing) => placement(define(thing), thing.depth ?? ++lastDepth, thing)),
    ...(actions ? [tag(12, ...actions, [0])] : []),
    tag(1),
  ]);
  return [...tags, tag(0)];
}

export function avm1Movie({
  version = 8,
  width = 200,
  height = 100,
  frameRate = 30,
  background = '#ffffff',
  frames,
}) {
  const definitions = [];
  const main = timeline(frames, definitions);
  const frameHeader = Uint8Array.from([
    ...bounds(width, height),
    ...u16(frameRate * 256),
    ...u16(frames.length),
  ]);
  return Buffer.from(
    writeSwf({ version, frameHeader, tags: [tag(9, rgb(background)), ...definitions, ...main] }),
  );
}
