import { readdirSync } from 'node:fs';
import { expect } from 'vitest';
import { avm1Movie } from '../../support/avm1-movie.js';
import { test } from '../cli/support/workspace-test.js';

test.for([
  ['site/a.swf out.avi', 'gives no format'],
  ['site/none.swf out.mp4', 'does not exist'],
  ['site/a.swf mine.gif', 'mine.gif exists. Choose another name, or add --overwrite.'],
  ['site/a.swf out.mp4 --at 2', '--at is for png, jpg, zip'],
  ['site/a.swf out.mp4 --duration -1', 'Give a number from'],
  ['site/a.swf out.jpg --background transparent', 'Only a png, webm or gif can be transparent'],
  ['site/a.swf out.mp4 --click 10,20', 'Give x,y@seconds'],
  ['site/a.swf out.mp4 --click 1,2@0 --click 1,2@5 --duration 3', 'The click at 5 s comes after'],
  ['site/a.swf out.gif --fps 60', 'at most 50'],
  ['site/a.swf out.mp4 --chromium nowhere', 'export needs Chromium'],
  ['site site/videos --format mp4', 'never written to'],
  [`site out.mp4 --chromium ${process.execPath}`, 'holds 2 banners. Give a target folder and --format'],
])('export %s is refused before any work', async ([line, message], { workspace }) => {
  const movie = avm1Movie({ frames: [{}] });
  workspace.write('.', { 'site/a.swf': movie, 'site/b.swf': movie, 'mine.gif': 'mine' });
  const { code, stderr } = await workspace.run('export', ...line.split(' '));
  expect(stderr).toContain(message);
  expect(code).toBe(2);
  expect(readdirSync(workspace.path(), { recursive: true }).sort()).toEqual([
    'mine.gif',
    'site',
    'site/a.swf',
    'site/b.swf',
  ]);
  expect(workspace.read('mine.gif')).toBe('mine');
});
