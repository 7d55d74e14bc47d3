import { buffer } from 'node:stream/consumers';
import { expect, test } from '../../support/fixtures.js';
import { embed, loaded, page as pageWith } from './pages.js';

test('an ActionScript 3 movie uploads a file, and prints pages', async ({ page, open }) => {
  await page.addInitScript(() => {
    window.print = () => {
      top.printed = [...document.querySelectorAll('canvas')].map((canvas) => [
        canvas.style.width,
        ...canvas.getContext('2d').getImageData(5, 5, 1, 1).data,
      ]);
    };
  });
  let form;
  const script = '<script>var lines = []; function log(line) { lines.push(line); }</script>';
  await open(pageWith(script + embed('m', '/movies/office/office.swf')), {
    'upload.php': async (request, response) => {
      form = await new Response(await buffer(request), { headers: request.headers }).formData();
      response.end('stored');
    },
  });
  await loaded(page, 'm');
  const expectLines = async (...expected) => {
    await expect.poll(() => page.evaluate(() => lines)).toEqual(expected);
    await page.evaluate(() => (lines = []));
  };

  const content = Buffer.from([0, 255, 13, 10, 128]);
  const [chooser] = await Promise.all([page.waitForEvent('filechooser'), page.locator('#m').click()]);
  await chooser.setFiles({ name: 'é.bin', mimeType: 'application/octet-stream', buffer: content });
  await expectLines('chose é.bin');
  await page.evaluate(() => m.upload('upload.php'));
  await expectLines('open', 'progress 5', 'complete', 'answer stored');
  expect([...form.keys()]).toEqual(['Filename', 'album', 'photo', 'Upload']);
  const photo = form.get('photo');
  expect([form.get('album'), photo.name, Buffer.from(await photo.arrayBuffer())]).toEqual([
    'summer',
    'é.bin',
    content,
  ]);
  await page.evaluate(() => m.upload('missing.php'));
  await expectLines('open', 'httpStatus 404', 'ioError');

  await page.evaluate(() => m.print());
  await expect
    .poll(() => page.evaluate(() => window.printed))
    .toEqual([
      ['96px', 255, 0, 0, 255],
      ['768px', 0, 0, 255, 255],
    ]);
});
