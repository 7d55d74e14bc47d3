import { readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { packInto, withoutNpmSettings } from '../../support/pack.js';
import { expectColour, solidPng } from '../../support/pixels.js';
import { bannerXml, movie, presentorMovie, square } from '../../unit/cli/support/movies.js';
import { expect, test } from './workspace.js';

test('the packed package, installed offline in an empty folder, plays an old page', async ({
  page,
  workspace,
}) => {
  const env = { ...withoutNpmSettings, npm_config_cache: workspace.path('cache') };
  const install = [
    'install',
    '--prefix',
    '.',
    '--offline',
    '--ignore-scripts',
    '--no-audit',
    packInto(workspace.path('.')),
    // There is no registry here, so the declared dependencies, and only those, are linked from the repository.
    ...Object.keys(JSON.parse(readFileSync('package.json', 'utf8')).dependencies).map((name) =>
      resolve('node_modules', name),
    ),
  ];
  const { code, stderr } = await workspace.start(install, { program: ['npm'], env }).ended;
  expect(code, stderr).toBe(0);

  workspace.write('site', {
    'index.htm': `<script src="swfobject.js"></script><body marginwidth="0" marginheight="0"><div id="a"></div><div id="b"></div>
      <script>swfobject.embedSWF('presentor.swf', 'a', '200', '100', '9'); swfobject.embedSWF('logo.swf', 'b', '120', '80', '8')</script>`,
    'presentor.swf': presentorMovie(),
    'contents.xml': bannerXml(['image', 'a.png']),
    'a.png': solidPng(200, 100, '#ff8000'),
    'logo.swf': movie({ tags: [square('#a020a0', 80)] }),
  });
  const npx = { program: ['npx', '--offline', '--no', 'afterflash'], env };
  await page.goto(await workspace.serve(['site', '--port', '0'], npx));
  await expectColour(page, 100, 50, '#ff8000');
  await expectColour(page, 240, 60, '#a020a0');

  expect(await workspace.start(['migrate', 'site', 'out', '--verify'], npx).ended).toMatchObject({
    code: 2,
    stderr: expect.stringContaining('npm install playwright-core'),
  });
});
