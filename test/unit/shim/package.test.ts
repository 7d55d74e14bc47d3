import { execFileSync } from 'node:child_process';
import { readdirSync, readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { gzipSync } from 'node:zlib';
import { parse } from 'acorn';
import { simple as walk } from 'acorn-walk';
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

test('the modules avoid what breaks a Next.js build', () => {
  expect(readFileSync('dist/esm/react.js', 'utf8')).toMatch(/^["']use client["']/);
  // Turbopack takes an export that only a destructuring assigns for a constant, and so exports undefined.
  const files = readdirSync('dist/esm', { recursive: true }).filter((file) => file.endsWith('.js'));
  const destructured = files.flatMap((file) => {
    const tree = parse(readFileSync(`dist/esm/${file}`, 'utf8'), {
      ecmaVersion: 'latest',
      sourceType: 'module',
    });
    const exported = tree.body
      .filter(({ type }) => type === 'ExportNamedDeclaration')
      .flatMap(({ specifiers }) => specifiers.map(({ local }) => local.name));
    const assigned = [];
    walk(tree, {
      AssignmentExpression: ({ left }) =>
        assigned.push(...(left.properties ?? left.elements ?? []).map((part) => (part?.value ?? part)?.name)),
    });
    return assigned.filter((name) => exported.includes(name));
  });
  expect(files.length).toBeGreaterThan(5);
  expect(destructured).toEqual([]);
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
