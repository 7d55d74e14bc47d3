import { cpSync, existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expectColour, solidPng } from '../../support/pixels.js';
import { root } from '../../support/server.js';
import { bannerXml, movie, presentorMovie, square } from '../../unit/cli/support/movies.js';
import { expect, test } from './workspace.js';

test('the packed package, installed offline in an empty folder, plays an old page', async ({
  page,
  workspace,
}) => {
  // Under `npm test` these would point npm back at the repository.
  const inherited = Object.keys(process.env).filter((name) => /^npm_/i.test(name));
  const env = {
    ...Object.fromEntries(inherited.map((name) => [name, undefined])),
    npm_config_cache: workspace.path('cache'),
  };
  const npm = async (...args) => {
    const { code, stdout, stderr } = await workspace.start(args, { program: ['npm'], env }).ended;
    expect(code, stderr).toBe(0);
    return stdout.trim().split('\n').at(-1);
  };
  // npm 10 runs `prepare` even with --ignore-scripts, and that would rebuild dist/ under the other tests.
  const { scripts, ...manifest } = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8'));
  for (const name of manifest.files)
    if (existsSync(join(root, name)))
      cpSync(join(root, name), workspace.path('package', name), { recursive: true });
  workspace.write('package', {
    'package.json': JSON.stringify({ ...manifest, scripts: { ...scripts, prepare: undefined } }),
  });
  const tarball = await npm('pack', './package', '--ignore-scripts');
  await npm('install', '--prefix', '.', '--offline', '--omit=optional', '--no-audit', `./${tarball}`);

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
