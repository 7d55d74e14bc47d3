import { linkSync, mkdirSync, readdirSync, symlinkSync, writeFileSync } from 'node:fs';
import { zipSync } from 'fflate';
import { expect } from 'vitest';
import { writeOutput } from '../../../cli/export/output.js';
import { avm1Movie } from '../../support/avm1-movie.js';
import { solidPng } from '../../support/pixels.js';
import { image, slide, xml } from '../../support/presentor-xml.js';
import { test } from '../cli/support/workspace-test.js';

test.for([
  ['its source zip', 'ad.zip . --format zip', 'ad.zip'],
  ['its source zip under another name', 'ad.zip linked --format zip', 'ad.zip'],
  ['its source zip, given by a link', 'link.zip ad.zip', 'ad.zip'],
  ['a picture of the banner', 'site/ad.xml site/../site/ad.png', 'site/ad.png'],
  ['a picture of the banner, in a batch of one', 'site/ad.xml site --format png', 'site/ad.png'],
  ['a picture, through a linked folder', 'site/ad.xml out/site/ad.png', 'site/ad.png'],
  ['a file of a mapped folder', 'ad.zip site --format png --map old.example=site', 'site/ad.png'],
])('--overwrite does not replace %s', async ([, line, path], { workspace }) => {
  workspace.write('.', {
    'ad.zip': zipSync({ 'ad.swf': avm1Movie({ frames: [{}] }) }),
    'site/ad.xml': xml(slide(image('AD.png'))),
    'site/ad.png': solidPng(4, 4, '#ff0000'),
  });
  for (const folder of ['linked', 'out']) mkdirSync(workspace.path(folder));
  linkSync(workspace.path('ad.zip'), workspace.path('linked/ad.zip'));
  symlinkSync('ad.zip', workspace.path('link.zip'));
  symlinkSync('../site', workspace.path('out/site'));
  const before = workspace.read(path, 'hex');
  const args = [...line.split(' '), '--overwrite', '--chromium', process.execPath];
  const { code, stderr } = await workspace.run('export', ...args);
  expect(stderr).toContain('is a file of the source, which is never replaced');
  expect(code).toBe(2);
  expect(workspace.read(path, 'hex')).toBe(before);
});

test('a failed write names the target, and leaves the good file and nothing else', async ({ workspace }) => {
  workspace.write('.', { 'ad.gif': 'good' });
  const failing = async (diskPath) => {
    writeFileSync(diskPath, 'half');
    writeFileSync(`${diskPath}/more`, 'half');
  };
  await expect(writeOutput(workspace.path('ad.gif'), () => {}, failing)).rejects.toThrow(
    /Cannot write .*ad\.gif\. ENOTDIR/,
  );
  const whole = async (diskPath) => writeFileSync(diskPath, 'new');
  await expect(writeOutput(workspace.path('a'.repeat(300)), () => {}, whole)).rejects.toThrow('ENAMETOOLONG');
  expect(readdirSync(workspace.path())).toEqual(['ad.gif']);
  expect(workspace.read('ad.gif')).toBe('good');
});
