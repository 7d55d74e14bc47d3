import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { gzipSync } from 'node:zlib';
import ts from 'typescript';
import { expect, test } from 'vitest';

test('the classic script is at most 20 KB gzipped, and swfobject.js is the same', () => {
  const script = readFileSync('dist/web/afterflash.js');
  expect(gzipSync(script).length).toBeLessThanOrEqual(20_000);
  expect(readFileSync('dist/web/swfobject.js').equals(script)).toBe(true);
});

test('all five modules import in Node, and add no global', () => {
  const program = `
    const before = Object.getOwnPropertyNames(globalThis);
    const exported = {};
    for (const name of ['', '/presentor', '/bridge', '/swfobject', '/react'])
      exported['afterflash' + name] = Object.keys(await import('afterflash' + name));
    const added = Object.getOwnPropertyNames(globalThis).filter((name) => !before.includes(name));
    console.log(JSON.stringify({ exported, added }));`;
  const { exported, added } = JSON.parse(
    execFileSync(process.execPath, ['--input-type=module', '-e', program], { encoding: 'utf8' }),
  );
  expect(added).toEqual([]);
  expect(exported).toEqual({
    afterflash: ['configure', 'embed', 'off', 'on', 'version'],
    'afterflash/presentor': expect.arrayContaining([expect.any(String)]),
    'afterflash/bridge': expect.arrayContaining(['encode', 'decode']),
    'afterflash/swfobject': ['default', 'swfobject'],
    'afterflash/react': ['ReactSWF', 'default', 'getFPVersion', 'isFPVersionSupported'],
  });
});

test('our swfobject is assignable to @types/swfobject', () => {
  const program = ts.createProgram([resolve('test/fixtures/shim/assignable.ts')], {
    strict: true,
    noEmit: true,
    skipLibCheck: true,
    module: ts.ModuleKind.NodeNext,
    lib: ['lib.es2022.d.ts', 'lib.dom.d.ts'],
    types: ['swfobject'],
  });
  const errors = ts.getPreEmitDiagnostics(program);
  expect(errors.map(({ messageText }) => ts.flattenDiagnosticMessageText(messageText, '\n'))).toEqual([]);
});
