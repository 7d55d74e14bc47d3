import { renameSync, rmSync } from 'node:fs';
import { get } from 'node:http';
import { AxeBuilder } from '@axe-core/playwright';
import { brandedEngine } from '../../support/font-movie.js';
import { picture, solidPng } from '../../support/pixels.js';
import { readTree } from '../../support/read-tree.js';
import { test } from '../cli/workspace.js';
import { BLUE, expect, GREEN, image, RED, slide, text, xml } from './banner.js';

async function startPreview(workspace, path) {
  const { output } = workspace.start(['preview', path, '--port', '0']);
  await expect.poll(() => output.stdout + output.stderr, { timeout: 30_000 }).toMatch(/http:\S+/);
  return /http:\S+/.exec(output.stdout)[0];
}

/** In slide 2, on line 6, a square moves right by `distance` in its two seconds of stay. */
const banner = (distance, more = '') =>
  xml(
    slide(text('First'), 'duration="4"') +
      slide(
        image('pictures/square.png', {
          delay: 1,
          intime: 1,
          duration: 2,
          startXMOVE: distance,
          link: '#away',
        }) +
          text('<span class="a"><font size="40">A</font></span>', { css: true, fontMC: 4, startY: 100 }) +
          more,
        'duration="8"',
      ),
  );

test('the preview follows each save at the same moment, and explains items and problems', async ({
  page,
  workspace,
}) => {
  workspace.write('site', {
    'contents.xml': banner(200),
    'presentor.swf': await brandedEngine(),
    'pictures/square.png': solidPng(40, 40, RED),
    'bannerstyles.css': `.a { color: ${BLUE} }`,
    'notes.txt': 'Not the banner’s',
  });
  const url = await startPreview(workspace, 'site');
  await page.goto(url);
  const screen = page.locator('.screen');
  const problems = page.getByRole('region', { name: 'Problems' });
  const item = page.getByRole('region', { name: 'Item' });
  const expectAt = (colour, left, width = 40) =>
    expect
      .poll(async () => {
        const box = (await picture(page, { clip: await screen.boundingBox() })).find(colour);
        return Math.abs(box.left - left) <= 1 && Math.abs(box.right - box.left - width) <= 1;
      })
      .toBe(true);
  const save = (name, content) => {
    workspace.write('site', { draft: content });
    renameSync(workspace.path('site/draft'), workspace.path('site', name));
  };

  await page.getByRole('navigation').getByRole('button', { name: 'Slide 2' }).click();
  const scrubber = page.getByRole('slider');
  await scrubber.fill('2.95');
  await scrubber.press('ArrowRight');
  await expectAt(RED, 100);
  // The movie's own "A" is a block of one em.
  await expectAt(BLUE, 2);
  await expect(problems).toContainText('None');
  const [entering, staying] = await Promise.all(
    ['in: 1 s to 2 s', 'stay: 2 s to 4 s'].map((title) => page.getByTitle(title).boundingBox()),
  );
  expect(staying.width / entering.width).toBeCloseTo(2, 1);

  save('contents.xml', banner(100));
  await expectAt(RED, 50);
  save('pictures/square.png', solidPng(40, 40, GREEN));
  await expectAt(GREEN, 50);
  save('bannerstyles.css', `.a { color: ${RED} }`);
  await expectAt(RED, 2);

  save('contents.xml', banner(100).replace('</delay>', '</dealy>'));
  await expect(problems).toContainText(/Line 6Error: The XML cannot be read/);
  await expect(page.getByRole('status')).toContainText('last version');
  await expectAt(GREEN, 50);
  rmSync(workspace.path('site/contents.xml'));
  await expect(problems).toContainText(/contents\.xml.*not exist/);

  save('contents.xml', banner(300, image('late.png', { delay: 9 })));
  await expectAt(GREEN, 150);
  await problems.getByRole('button', { name: /Line 8.*never shows/ }).click();
  await expect(item.getByRole('heading')).toHaveText('late.pngLine 8');
  await expect(problems).toContainText('"late.png" is missing');
  save('late.png', solidPng(1, 1, RED));
  await expect(problems.getByRole('listitem')).toHaveCount(1);

  await screen.click({ position: { x: 170, y: 20 } });
  await expect(item.getByRole('heading')).toHaveText('square.pngLine 6');
  await expect(item.getByRole('row', { name: 'X 0 0 300 300' })).toBeVisible();
  expect(page.url()).toBe(url);
  expect((await new AxeBuilder({ page }).analyze()).violations).toEqual([]);

  await page.getByText('Play', { exact: true }).click();
  await expect.poll(async () => Number(await scrubber.inputValue())).toBeGreaterThan(3.1);

  const statusOf = (path, options = {}) =>
    new Promise((resolve) =>
      get(new URL(path, url), options, (answer) => resolve(answer.resume().statusCode)),
    );
  expect(await statusOf('late.png')).toBe(200);
  expect(await statusOf('notes.txt')).toBe(404);
  expect(await statusOf('late.png', { method: 'PUT' })).toBe(405);
  expect(await statusOf('late.png', { headers: { host: 'other.example' } })).toBe(403);
  expect(Object.keys(readTree(workspace.path('site')))).toHaveLength(6);
});

test('given a page, the preview finds its banner, and paths start from that page', async ({
  page,
  workspace,
}) => {
  workspace.write('site', {
    'index.htm': '<embed src="show/presentor.swf" flashvars="xml=show/spring.xml">',
    'show/presentor.swf': await brandedEngine(),
    'show/spring.xml': xml(slide(image('images/Square.PNG'))),
    'images/square.png': solidPng(40, 40, RED),
  });
  await page.goto(await startPreview(workspace, 'site/index.htm'));
  await expect(page.getByRole('status')).toContainText('Up to date');
  expect((await picture(page.locator('presentor-banner'))).find(RED).count).toBe(1600);
  expect(await workspace.run('preview', 'site/show/presentor.swf')).toMatchObject({
    code: 2,
    stderr: expect.stringContaining('neither'),
  });
});
