import { runInNewContext } from 'node:vm';
import { buildSync } from 'esbuild';
import { expect, test } from 'vitest';
import { rewriteForOldPages } from '../../../scripts/build/guest.js';

const methods = buildSync({
  entryPoints: ['swfobject-shim/guest/methods.ts'],
  format: 'iife',
  globalName: 'methods',
  write: false,
}).outputFiles[0].text;

const OLD_PAGE = `
  Object.prototype.extend = Array.prototype.each = function () {};
  Array.prototype.reduce = Array.prototype.entries = Function.prototype.bind = function () { return 'wrong'; };
  Array.prototype.toJSON = function () { return 'wrong'; };
  String.prototype.startsWith = function (start) { return this.indexOf(start) === 0; };`;

const run = (code, page = '') => runInNewContext(`${page}; ${methods}; with (methods) String(${code})`);

test.each([
  '(() => { const seen = []; for (var key in Object.assign(Object.create({ a: 1 }), { extend: 2 })) seen.push(key); return seen; })()',
  '(() => { let seen = ""; for (const key in 0, [7, 8]) for (const inner in null ?? { x: 1 }) seen += key + inner; return seen; })()',
  '(() => { return[[1], [2]].reduce((all, one) => [...all, ...one]).reduce((sum, item, index) => sum + item * index, 10); })()',
  '(null || [1, 2]) . reduce(((a, b) => a - b))',
  '[...["a", "b"].entries(), ...new Map([[1, 2]]).entries(), ...Object.entries({ c: 3 })]',
  '(function (a, b) { return this.c + a + b; }).bind({ c: "c" }, "a")("b")',
  '["abc".startsWith("b", 1), "abc".startsWith("a", 1), "abc".endsWith("b", 2)]',
  '({ remove() { return this.name; }, name: "own" }).remove()',
])('rewritten, %s means the same in an old page', (code) => {
  expect(run(rewriteForOldPages(code), OLD_PAGE)).toBe(run(code));
});

test.each([
  ['guestStringify({ a: [1, [2]], d: new Date(0) })', 'JSON.stringify({ a: [1, [2]], d: new Date(0) })'],
  ['guestFrom({ length: 2 }, (_, index) => index)', 'Array.from({ length: 2 }, (_, index) => index)'],
  ['guestFrom(new Set("aab"))', 'Array.from(new Set("aab"))'],
  ['guestFrom("a😀").length', 'Array.from("a😀").length'],
  ['[guestKeys([5]), guestValues({ a: 1 })]', '[Object.keys([5]), Object.values({ a: 1 })]'],
])('%s is what the language would give', (ours, standard) => {
  expect(run(ours, OLD_PAGE)).toBe(run(standard));
});
