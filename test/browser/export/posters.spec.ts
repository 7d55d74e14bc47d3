import { expectColour, isNear } from '../../support/pixels.js';
import { framesOf } from './decode.js';
import { BLUE, expect, preloadingMovie, RED, test } from './export.js';

test('a migrated page shows its movie’s content before the emulator has come', async ({
  workspace,
  run,
  site,
  page,
}) => {
  workspace.write('site', {
    'flash/intro.swf': preloadingMovie(),
    'index.html': '<body style="margin: 0"><embed src="flash/intro.swf" width="128" height="64">',
    'scripted.html': `<body style="margin: 0"><div id="box"></div><script>
      swfobject.embedSWF('flash/intro' + '.swf', 'box', 128, 64, '8');</script>`,
  });
  expect((await run('migrate site out --posters')).stdout).toContain('The archive has 1 poster.');
  const { poster } = workspace.report().entries.find(({ path }) => path === 'flash/intro.swf');
  const [still] = framesOf(workspace.path('out', poster));
  expect([still.width, still.height]).toEqual([128, 64]);
  expect(isNear(still.at(32, 32), RED) && isNear(still.at(100, 32), BLUE)).toBe(true);
  expect(workspace.read('out/afterflash-report.html')).toContain(poster);

  // A later run without the flag writes the pages anew, and keeps their posters.
  const before = workspace.read('out/scripted.html');
  await run('migrate site out');
  expect(workspace.read('out/scripted.html')).toBe(before);

  site.mount('/archive/', workspace.path('out'));
  await page.route('**/*.wasm', () => undefined);
  for (const name of ['index.html', 'scripted.html']) {
    await page.goto(site.url(`/archive/${name}`));
    await expectColour(page, 32, 32, RED);
    await expectColour(page, 100, 32, BLUE);
  }
});
