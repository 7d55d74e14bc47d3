import { readdirSync } from 'node:fs';
import { expect } from 'vitest';
import { avm1Movie } from '../../support/avm1-movie.js';
import { test } from '../cli/support/workspace-test.js';

const movie = (colour) => avm1Movie({ frames: [{ place: [{ colour }] }] });

test('posters of version 1 open, and one goes when its movie is replaced by another of its size', async ({
  workspace,
}) => {
  workspace.write('site', {
    'index.html': '<embed src="a.swf" width="200" height="100"><embed src="b.swf" width="200" height="100">',
    'a.swf': movie('#ff0000'),
    'b.swf': movie('#00ff00'),
  });
  await workspace.run('migrate', 'site', 'out');
  const pictureOf = (name) => `afterflash/posters/12345678-${name.repeat(16)}.jpg`;
  const posters = ['a', 'b'].map((name) => ({
    picture: pictureOf(name),
    shows: [`${name}.swf`],
    area: 20000,
    url: `./${name}.swf`,
    flashVars: '',
  }));
  workspace.write('out', {
    [pictureOf('a')]: 'red',
    [pictureOf('b')]: 'green',
    'afterflash/posters/12345678-0123456789abcdef.json': JSON.stringify({
      format: 'afterflash-posters',
      version: 1,
      page: 'index.html',
      posters,
    }),
  });

  workspace.write('site', { 'b.swf': movie('#0000ff'), 'news.txt': 'Another file changes nothing.' });
  const { stderr } = await workspace.run('migrate', 'site', 'out');
  expect(stderr).toContain('Removed 1 poster');
  expect(workspace.read('out/index.html')).toContain(pictureOf('a'));
  expect(workspace.read('out/index.html')).not.toContain(pictureOf('b'));
  expect(readdirSync(workspace.path('out/afterflash/posters'))).toHaveLength(2);

  workspace.write('site', { 'a.swf': movie('#0000ff') });
  await workspace.run('migrate', 'site', 'out');
  expect(workspace.read('out/index.html')).not.toContain('data-posters');
});
