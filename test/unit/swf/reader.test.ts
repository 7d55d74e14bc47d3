import { readFileSync } from 'node:fs';
import { deflateSync } from 'node:zlib';
import fc from 'fast-check';
import { compress } from 'lzma1';
import { expect, test } from 'vitest';
import {
  customaryDocumentNames,
  documentNamesInVariables,
  presentorDocumentNames,
} from '../../../runtime/swf/presentor-movie.js';
import { readSwf, writeSwf } from '../../../runtime/swf/swf.js';

const movieAt = (path) => readSwf(readFileSync(path));
const probe = await movieAt('test/movies/probe/probe.swf');

function pack(plain, signature) {
  const header = Buffer.concat([Buffer.from(signature), plain.subarray(3, 8)]);
  if (signature === 'FWS') return plain;
  if (signature === 'CWS') return Buffer.concat([header, deflateSync(plain.subarray(8))]);
  const lzma = compress(plain.subarray(8), 1);
  return Buffer.concat([header, Buffer.alloc(4), lzma.subarray(0, 5), lzma.subarray(13)]);
}

test('a compiled movie has the header that its recipe asks for', () => {
  expect(probe).toMatchObject({
    version: 10,
    width: 200,
    height: 100,
    frameRate: 30,
    avm: 2,
    background: '#336699',
    truncated: false,
  });
});

test.each(['FWS', 'CWS', 'ZWS'])('%s gives back the tags that were written', async (signature) => {
  const tags = fc.array(
    fc.record({ code: fc.integer({ min: 1, max: 1023 }), body: fc.uint8Array({ maxLength: 200 }) }),
  );
  const property = fc.asyncProperty(tags, async (written) => {
    const swf = await readSwf(pack(writeSwf({ ...probe, tags: written }), signature));
    expect(swf.signature).toBe(signature);
    expect(swf.tags.map(({ code, body }) => [code, ...body])).toEqual(
      written.map(({ code, body }) => [code, ...body]),
    );
  });
  await fc.assert(property, { seed: 1, numRuns: 25 });
});

test.each(['FWS', 'CWS', 'ZWS'])('a cut-off %s movie keeps its whole tags', async (signature) => {
  const bytes = pack(writeSwf(probe), signature);
  const swf = await readSwf(bytes.subarray(0, bytes.length / 2));
  expect(swf).toMatchObject({ truncated: true, background: '#336699' });
});

test('other files are refused', async () => {
  await expect(readSwf(Buffer.from('<html>Not found</html>'))).rejects.toMatchObject({
    diagnostic: { code: 'broken-movie' },
  });
});

test('a Presentor is told from other movies, and its XML is named', async () => {
  expect(presentorDocumentNames(await movieAt('test/movies/presentor/presentor.swf'))).toEqual([
    'contents.xml',
  ]);
  expect(presentorDocumentNames(probe)).toBeUndefined();
  expect(customaryDocumentNames('Presentor_image_slide_show.SWF')).toEqual([
    'contents_image_slide_show.xml',
    'contents.xml',
  ]);
  expect(customaryDocumentNames('intro.swf')).toEqual([]);
  expect(documentNamesInVariables(['red', ' a/b.XML?v=2 ', '.xml'])).toEqual(['a/b.XML?v=2']);
});
