import { readFileSync } from 'node:fs';
import { expect, test } from '../../support/fixtures.js';
import { call, expectRunning, HEAD, probe } from './probe.js';

/** Format 1: a .sol file in Base64. This one is named "probe", and its value is "kept". */
const KEPT = 'AL8AAAAiVENTTwAEAAAAAAAFcHJvYmUAAAADC3ZhbHVlBglrZXB0AA==';

const store = (page, key) => page.evaluate(([key, value]) => localStorage.setItem(key, value), [key, KEPT]);

async function chooseFromMenu(page, name) {
  await page.mouse.click(20, 20, { button: 'right' });
  await page.getByRole('menuitem', { name }).click();
}

test('saved data of format 1 opens, outlasts the page, and can be exported and imported', async ({
  page,
  open,
}) => {
  await open(HEAD + probe('movie'));
  await expectRunning(page, 'movie');
  await store(page, '127.0.0.1/movies/probe/probe.swf/probe');
  expect(await call(page, 'movie', 'remember', 'newer')).toBe('kept');
  const downloading = page.waitForEvent('download');
  await chooseFromMenu(page, 'Export saved data');
  const exported = await downloading;
  expect(exported.suggestedFilename()).toBe('probe.sol');

  await page.reload();
  await expectRunning(page, 'movie');
  expect(await call(page, 'movie', 'remember', 'newest')).toBe('newer');

  const dialogs = [];
  page.on('dialog', (dialog) => void dialog.accept().then(() => dialogs.push(dialog.message())));
  const importFile = async (name, buffer) => {
    const choosing = page.waitForEvent('filechooser');
    await chooseFromMenu(page, 'Import saved data');
    await (await choosing).setFiles({ name, buffer, mimeType: 'application/octet-stream' });
  };
  await importFile('notes.sol', Buffer.from('Not saved data at all.'));
  await expect.poll(() => dialogs).toEqual([expect.stringContaining('notes.sol is neither')]);
  const firstCanvas = await page.locator('canvas').elementHandle();
  const good = readFileSync(await exported.path());
  await importFile('short.sol', good.subarray(0, -6));
  await expect.poll(() => dialogs[1]).toContain('short.sol is cut off');
  expect(await call(page, 'movie', 'remember', 'newest')).toBe('newest');
  await importFile('renamed.sol', good);
  await page.waitForFunction((canvas) => !canvas.isConnected, firstCanvas);
  await page.evaluate(() => (window.latest = {}));
  await expectRunning(page, 'movie');
  expect(await call(page, 'movie', 'remember', 'last')).toBe('newer');
  expect(dialogs[2]).toMatch(/^Replace/);
});

test('a movie from a mapped host sees its old address, and keeps its rights and what it saved', async ({
  page,
  open,
}) => {
  const index = {
    format: 'afterflash-archive',
    version: 1,
    root: '/',
    maps: [['old.example/games', 'movies']],
    parts: [],
    files: ['movies/probe/probe.swf'],
    videos: [],
  };
  const data = 'http://old.example/games/probe/probe.swf';
  await open(HEAD.replace('<script', '<script data-archive-url="/index.json"') + probe('movie', { data }), {
    'index.json': JSON.stringify(index),
  });
  // It reports its frames through ExternalInterface, which sameDomain allows only to the page's own origin.
  await expectRunning(page, 'movie');
  expect(await call(page, 'movie', 'address')).toBe(data);
  await store(page, '127.0.0.1/movies/probe/probe.swf/probe');
  expect(await call(page, 'movie', 'remember', 'newer')).toBe('kept');
});
