import { runInNewContext } from 'node:vm';
import { buildSync } from 'esbuild';
import MagicString from 'magic-string';
import { expect, test } from 'vitest';
import { rewriteForOldPages } from '../../../scripts/build/native-built-ins.js';

const methods = buildSync({
  entryPoints: ['swfobject-shim/native-built-ins/methods.ts'],
  bundle: true,
  format: 'iife',
  globalName: 'methods',
  write: false,
}).outputFiles[0].text;

const OLD_PAGE = `
  Object.prototype.extend = Array.prototype.each = function () {};
  Array.prototype.reduce = Array.prototype.entries = Function.prototype.bind = function () { return 'wrong'; };
  Array.prototype.toJSON = function () { return 'wrong'; };
  String.prototype.startsWith = function (start) { return this.indexOf(start) === 0; };
  for (var name of ['shift', 'indexOf', 'reverse', 'splice']) Array.prototype[name] = Array.prototype.reduce;
  Array.prototype.push = function (item) { this[this.length] = item; };
  Array.prototype.some = function (test) { return this.filter((item, index) => test(item, index)).length > 0; };
  String.prototype.replaceAll = Array.prototype.reduce;`;

// The semicolon keeps the bundle's "use strict" from forbidding `with`.
const run = (code, page = '') => runInNewContext(`; ${methods}; ${page}; with (methods) String(${code})`);

test.each([
  '(() => { const seen = []; for (var key in Object.assign(Object.create({ a: 1 }), { extend: 2 })) seen.push(key); return seen; })()',
  '(() => { let seen = ""; for (const key in 0, [7, 8]) for (const inner in null ?? { x: 1 }) seen += key + inner; return seen; })()',
  '(() => { return[[1], [2]].reduce((all, one) => [...all, ...one]).reduce((sum, item, index) => sum + item * index, 10); })()',
  '(null || [1, 2]) . reduce(((a, b) => a - b))',
  '[...["a", "b"].entries(), ...new Map([[1, 2]]).entries(), ...Object.entries({ c: 3 })]',
  '(function (a, b) { return this.c + a + b; }).bind({ c: "c" }, "a")("b")',
  '["abc".startsWith("b", 1), "abc".startsWith("a", 1), "abc".endsWith("b", 2)]',
  '[[].shift(), [1, 2].shift(), [0, "0"].indexOf("0"), [1, 1].indexOf(1, 1), "aba".indexOf("a", 1), [1, 2].reverse()]',
  '(() => { const list = [1]; list.push(...[2, 3]); list.push(4, 5); return [list.splice(1, 2), list]; })()',
  '["a.b".replaceAll(".", "-"), [1].some((item, index, list) => list[index] === item), new Uint8Array([1, 2]).reverse()]',
  '({ shift(by) { return this.at + by; }, at: 1 }).shift(2)',
  '({ remove() { return this.name; }, name: "own" }).remove()',
])('rewritten, %s means the same in an old page', (code) => {
  const text = new MagicString(code);
  rewriteForOldPages(text);
  expect(run(text.toString(), OLD_PAGE)).toBe(run(code));
});

test.each([
  ['nativeStringify({ a: [1, [2]], d: new Date(0) })', 'JSON.stringify({ a: [1, [2]], d: new Date(0) })'],
  ['nativeFrom({ length: 2 }, (_, index) => index)', 'Array.from({ length: 2 }, (_, index) => index)'],
  ['nativeFrom(new Set("aab"))', 'Array.from(new Set("aab"))'],
  ['nativeFrom("a😀").length', 'Array.from("a😀").length'],
  ['[nativeKeys([5]), nativeValues({ a: 1 })]', '[Object.keys([5]), Object.values({ a: 1 })]'],
])('%s is what the language would give', (ours, standard) => {
  expect(run(ours, OLD_PAGE)).toBe(run(standard));
});
