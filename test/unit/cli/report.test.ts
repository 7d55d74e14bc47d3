import { expect } from 'vitest';
import { abc, bannerXml, bits, constantPool, doAction, movie, tag, u16, u32 } from './support/movies.js';
import { brief, test } from './support/workspace-test.js';

const naming = (...strings) => movie({ tags: [doAction(constantPool(...strings))] });
const check = async (workspace) => JSON.parse((await workspace.run('check', 'site', '--json')).stdout);
const statuses = ({ entries }) =>
  Object.fromEntries(
    entries
      .filter(({ status, role, embeddedBy }) => status && !role && !embeddedBy)
      .map(({ path, status, reason }) => [path, reason ? `${status}: ${reason}` : status]),
  );

test('opens with the Flash pages that fail, and folds a tracker on every page', async ({ workspace }) => {
  const pages = Array.from({ length: 200 }, (_, index) => [
    `page-${index}.html`,
    `<embed src="${index < 3 ? 'lost' : 'a'}.swf"><script src="http://tracker.example/t.js?${index}"></script><img src="${index}.gif">`,
  ]);
  workspace.write('site', { ...Object.fromEntries(pages), 'a.swf': movie() });
  const lines = (await workspace.run('check', 'site')).stdout.split('\n');
  expect(lines.slice(0, 8)).toEqual([
    '197 of 200 Flash pages should work once migrated.',
    '',
    'Will not work (3)',
    '  page-0.html, page-1.html, page-2.html: lost.swf is missing',
    '',
    'Missing files: 3 errors',
    '  site/page-0.html:1: error: "lost.swf" is missing. [missing-file] (and in 2 more places)',
    '  Fix: Put the file at that path, or correct the name.',
  ]);
  expect(lines.slice(8)).toContain('  Files on other hosts: 200 warnings [absolute-url]');
  expect(lines.length).toBeLessThan(25);
  expect((await workspace.run('check', 'site', '--all')).stdout.match(/tracker\.example/g)).toHaveLength(200);
  const { summary, problems } = await check(workspace);
  expect(summary).toMatchObject({ flashPages: 200, workingFlashPages: 197 });
  expect([problems.length, problems.filter(({ topic }) => topic === 'flash').length]).toEqual([403, 3]);
});

test('a site without Flash is a warning', async ({ workspace }) => {
  workspace.write('site', { 'index.html': '<p>Hello' });
  for (const call of [
    ['check', 'site'],
    ['migrate', 'site', 'out'],
  ])
    expect((await workspace.run(...call)).stdout).toMatch(/warning: No Flash found/);
});

test('raises no false alarm', async ({ workspace }) => {
  workspace.write('site', {
    'index.html': `<script src="players.js"></script><link rel="File-List" href="index_files/filelist.xml">
      <object type="application/x-shockwave-flash" data="flex.swf"><param name="expressinstall" value="expressInstall.swf">
      <img src="http://www.adobe.com/images/shared/download_buttons/get_flash_player.gif"></object>
      <script>AC_FL_RunContent("src", "playerProductInstall"); request.open("GET", "menu.xml")</script>`,
    'index.template.html': '<embed src="${swf}.swf"><script>AC_FL_RunContent("src", "${swf}")</script>',
    'players.js': 'function video() { new SWFObject("player.swf") } function clip() { video() }',
    'flex.swf': movie({
      avm: 2,
      tags: [abc('flash.xml', 'mx.rpc.xml', 'rtmp://', 'LocalConnection', 'expressInstall.swf')],
    }),
    'js/expressInstall.swf': movie(),
    '_vti_cnf/flex.swf': 'vti_encoding:SR|utf8-nl',
  });
  const report = await check(workspace);
  expect([brief(report), statuses(report)]).toEqual([
    ['_vti_cnf/flex.swf info held-back'],
    { 'index.html': 'works' },
  ]);
});

test('follows galleries and playlists to their pictures and sounds', async ({ workspace }) => {
  const album =
    '<gallery><album lgPath="large/" tnPath="thumbs/">\n<img src="1.jpg" link="a.jpg"/>\n<img src="2.jpg"/><!-- <img src="3.jpg"/> --></album></gallery>';
  const gallery = (folder, pictures) => ({
    [`${folder}/index.html`]: '<embed src="../gallery.swf">',
    [`${folder}/images.xml`]: album,
    ...Object.fromEntries(pictures.map((path) => [`${folder}/${path}`, ''])),
  });
  workspace.write('site', {
    'gallery.swf': naming('images.xml'),
    ...gallery('whole', ['large/1.jpg', 'large/2.jpg', 'thumbs/1.jpg', 'thumbs/2.jpg']),
    ...gallery('holed', ['large/1.jpg', 'thumbs/1.jpg', 'thumbs/2.jpg']),
    ...gallery('emptied', ['thumbs/1.jpg', 'thumbs/2.jpg']),
    'player.swf': naming('default.xml'),
    'music.html':
      '<script>var so = new SWFObject("player.swf"); so.addVariable("list", "songs.xspf")</script>',
    'songs.xspf':
      '<playlist><track><location><![CDATA[R&B.mp3]]></location></track>\n<track><location>b.mp3</location></track>',
    'R&B.mp3': '',
    'folder.html': '<embed src="player.swf" flashvars="xml=slides.xml&imageSource=whole/large">',
    'slides.xml': '<slides><slide file="1.jpg"/><slide file="2.jpg"/></slides>',
    'no-list.html': '<embed src="player.swf" flashvars="xml=lost.xml">',
    'php.html': '<embed src="player.swf" flashvars="xml=list.php">',
    'list.php': '<?php echo 1;',
  });
  const report = await check(workspace);
  expect(statuses(report)).toEqual({
    'whole/index.html': 'works',
    'holed/index.html': 'doubtful: holed/large/2.jpg is missing',
    'emptied/index.html': 'broken: 2 of the 4 files that emptied/images.xml lists are missing',
    'music.html': 'doubtful: b.mp3 is missing',
    'folder.html': 'works',
    'no-list.html': 'broken: lost.xml is missing',
    'php.html': 'doubtful: list.php needs a server that runs it',
  });
  expect(brief(report).filter((line) => /\.x\w+:/.test(line))).toEqual([
    'emptied/images.xml:2 error missing-file',
    'emptied/images.xml:3 error missing-file',
    'holed/images.xml:3 warning missing-file',
    'songs.xspf:2 warning missing-file',
  ]);
});

test('gives a status to each way in which a page or a lone movie shows Flash', async ({ workspace }) => {
  workspace.write('site', {
    'a.swf': naming('part.swf'),
    'part.swf': movie(),
    'bad.swf': '<html>Not found</html>',
    'damaged.html': '<embed src="bad.swf">',
    'frame.html': '<iframe src="a.swf"></iframe>',
    'own-function.html': '<script>showFlash("gone.swf")</script>',
    'players.js': 'function video() { new SWFObject("player.swf") } function clip() { video() }',
    'calls.html': '<script src="players.js"></script><a href="javascript:clip()">Play</a>',
    'popup.html': '<a onclick="MM_openBrWindow(\'game.swf\')">Play</a>',
    'game.swf': movie(),
    'video.html':
      '<embed src="http://www.youtube.com/v/abc"><script>swfobject.embedSWF("http://www.youtube.com/v/d")</script>',
    'remote.html': '<embed src="http://old.example/a.swf?x=1">',
    'banner.html': '<presentor-banner src="show.xml"></presentor-banner>',
    'show.xml': bannerXml(['image', 'lost.png']),
  });
  expect(statuses(await check(workspace))).toEqual({
    'banner.html': 'doubtful: lost.png is missing',
    'calls.html': 'broken: player.swf is missing',
    'damaged.html': 'broken: bad.swf cannot be read as a movie',
    'frame.html': 'works',
    'video.html': 'works',
    'game.swf': 'works',
    'own-function.html': 'broken: gone.swf is missing',
    'remote.html': 'broken: http://old.example/a.swf is outside the archive',
  });
});

test('--click-url lays a link only over what has no button', async ({ workspace }) => {
  const matrix = bits([1, 1], [3, 5], [1, 3], [1, 3], [0, 1], [7, 5], [20, 7], [20, 7]);
  const clip = (events) =>
    movie({ tags: [tag(26, [0xa6], u16(1), u16(1), matrix, 'name', u16(0), u32(events), u32(0))] });
  const covered = {
    'plain.swf': movie(),
    'reads-tag.swf': naming('clickTAG'),
    'enter-frame.swf': clip(0x2),
    'show.xml': bannerXml(['text', '']),
  };
  const left = {
    'button.swf': movie({ tags: [tag(34, u16(1))] }),
    'handler.swf': naming('onRelease'),
    'on-release.swf': clip(0x800),
    'three.swf': movie({ avm: 2, tags: [abc('CLICK')] }),
  };
  workspace.write('site', { ...covered, ...left });
  await workspace.run('migrate', 'site', 'out', '--click-url', 'https://example.com/');
  const isLinked = (name) => workspace.read(`out/${name}.html`).includes('href="https://example.com/"');
  expect(Object.keys({ ...covered, ...left }).filter(isLinked)).toEqual(Object.keys(covered));
});
