import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { BINDINGS_FILE } from '../../../runtime/emulator/build/package.js';
import { changedRegion } from '../../../runtime/emulator/extensions/repeat-skipping/changed-region.js';
import { Hash } from '../../../runtime/emulator/extensions/repeat-skipping/hash.js';
import { RecordingContext } from '../../../runtime/emulator/extensions/repeat-skipping/recording-context.js';
import { contains, overlaps, rectAt } from '../../../runtime/emulator/graphics/rect.js';

/** WebGL calls that the core imports, but that its wgpu renderer does not make. */
const UNUSED = [
  // The older WebGL renderer's, which gets a real context.
  /^(clearColor|drawElements|getAttribLocation|bindAttribLocation|getError|stencilFunc|stencilOp|texImage2D)$/,
  // Ruffle asks wgpu for no fences, queries, compute, push constants, 3D textures or draws without indices.
  /Sync|Quer|Indexed|^uniform(?!1u?i$|Block)|3D$|Layer$|Multiview|^drawArrays|ANGLE$|OES$|WEBGL$/,
  /^(blendColor|polygonOffset|clearBufferu?iv)$/,
];

test('the recording context answers every WebGL call that the core can make', () => {
  const declarations = readFileSync('node_modules/typescript/lib/lib.dom.d.ts', 'utf8');
  const interfaces = declarations.match(/^interface WebGL2?RenderingContext(Base|Overloads) \{[^]*?^\}/gm);
  const webgl = new Set(interfaces.join('').match(/(?<=^ {4})\w+(?=\()/gm));
  const imported = new Set(readFileSync(BINDINGS_FILE, 'utf8').match(/(?<=__wbg_)\w+?(?=_[0-9a-f]{16}\b)/g));
  const calls = [...imported].filter((name) => webgl.has(name));
  expect(calls).toContain('drawElementsInstanced');
  const context = new RecordingContext(undefined, undefined);
  const unanswered = calls.filter(
    (name) => !(name in context) && !UNUSED.some((unused) => unused.test(name)),
  );
  expect(unanswered).toEqual([]);
});

test('turning the signs of two numbers changes the hash', () => {
  const hashOf = (floats) => new Hash().addBytes(new DataView(new Float32Array(floats).buffer), 0, 16).value;
  const signs = [...Array(16).keys()].map((bits) => [0, 1, 2, 3].map((bit) => ((bits >> bit) & 1 ? -1 : 1)));
  expect(new Set(signs.map(hashOf)).size).toBe(16);
});

test('outside the changed region, each pixel is made of the same parts in the same order', () => {
  const CELL = 100;
  const cells = fc.integer({ min: 0, max: 7 });
  const size = fc.integer({ min: 1, max: 2 });
  const rect = fc.tuple(cells, cells, size, size).map((box) => rectAt(...box.map((count) => count * CELL)));
  const frame = fc.array(fc.integer({ min: 0, max: 9 }), { maxLength: 12 });
  const property = fc.property(
    fc.array(rect, { minLength: 10, maxLength: 10 }),
    frame,
    frame,
    fc.integer({ min: 1, max: 4 }),
    (rects, keysBefore, keysAfter, maxRects) => {
      const [before, after] = [keysBefore, keysAfter].map((keys) =>
        keys.map((key) => ({ key, bounds: rects[key] })),
      );
      const region = changedRegion(before, after, maxRects);
      expect(region.length).toBeLessThanOrEqual(maxRects);
      expect(region.some((a) => region.some((b) => a !== b && overlaps(a, b)))).toBe(false);
      expect(changedRegion(after, after, maxRects)).toEqual([]);
      for (let index = 0; index < 81; index++) {
        const cell = rectAt((index % 9) * CELL, Math.floor(index / 9) * CELL, CELL, CELL);
        const keysAt = (parts) =>
          parts
            .filter(({ bounds }) => contains(bounds, cell))
            .map(({ key }) => key)
            .join();
        if (!region.some((each) => contains(each, cell))) expect(keysAt(after)).toBe(keysAt(before));
      }
    },
  );
  fc.assert(property, { seed: 1, numRuns: 200 });
});
