import { expect } from 'vitest';
import {
  bannerXml,
  bytes,
  constantPool,
  doAction,
  getUrl,
  movie,
  square,
  tag,
  u16,
} from './support/movies.js';
import { brief, test } from './support/workspace-test.js';

const code = (...strings) => doAction(constantPool(...strings));
/** It has nothing to show but what it loads. */
const player = (...strings) => movie({ tags: [code(...strings)] });
const artwork = (...strings) => movie({ tags: [tag(21, u16(9), Buffer.alloc(50_000, 1)), code(...strings)] });
const check = async (workspace) => JSON.parse((await workspace.run('check', 'site', '--json')).stdout);
const statuses = ({ entries }, kind) =>
  Object.fromEntries(entries.filter((it) => it.kind === kind).map(({ path, status }) => [path, status]));
const pictures = (folder, ...names) => Object.fromEntries(names.map((name) => [`${folder}/${name}.jpg`, '']));

test('finds the movie that a helper script embeds from its own folder', async ({ workspace }) => {
  const padding = `/* ${'-'.repeat(7000)} */`;
  workspace.write('site', {
    'packed.html': '<script src="core/js/viewer.min.js"></script><script>viewer.load("box")</script>',
    'core/js/viewer.min.js': `${padding} eval(unpack("0 1|swf|viewer"))`,
    'core/swf/viewer.swf': player('gallery.xml'),
    'gallery.xml': '<gallery><image url="images/1.jpg"/></gallery>',
    'images/1.jpg': '',
    'joined.html': '<script src="lib/embed.js"></script>',
    'lib/embed.js': 'swfobject.embedSWF(folderOfThisScript() + "swf/show.swf", "box")',
    'lib/swf/show.swf': player('gallery.xml'),
    'inline.html': '<script>swfobject.embedSWF(folder + "/deep.swf")</script>',
    'media/v2/deep.swf': player('gallery.xml'),
    'about/unused.html': '<script src="../core/js/viewer.min.js"></script><p>About us',
    'other/no-xml.html': '<script src="../core/js/viewer.min.js"></script><script>viewer.load()</script>',
  });
  const report = await check(workspace);
  expect(statuses(report, 'page')).toEqual({
    'packed.html': 'works',
    'joined.html': 'works',
    'inline.html': 'works',
    'about/unused.html': undefined,
    'other/no-xml.html': 'broken',
  });
  expect(statuses(report, 'movie')).toEqual({
    'core/swf/viewer.swf': 'works',
    'lib/swf/show.swf': 'works',
    'media/v2/deep.swf': 'works',
  });
});

test('a page that plays with gaps is counted as working, and one with nothing to show is not', async ({
  workspace,
}) => {
  const list = (...items) => `<list>${items.join('')}</list>`;
  const slides = (...names) => list(...names.map((name) => `<img src="large/${name}.jpg"/>`));
  const handing = (xml, swf = 'player.swf') => `<embed src="${swf}" flashvars="xml=${xml}">`;
  workspace.write('site', {
    'player.swf': player('default.xml'),
    'art.swf': artwork('news.xml'),
    'course.swf': player(
      'tracking.xml',
      'speck.swf',
      ...Array.from({ length: 3000 }, (_, index) => `n${index}`),
    ),
    'course.html': '<embed src="course.swf">',
    'ad.swf': player('clickTAG', 'clip.flv'),
    'loader.swf': player('main.swf'),
    'speck.swf': movie({ width: 1, height: 1 }),
    ...pictures('large', 1, 2),
    'thumbs.xml': list(
      '<album lgPath="large/" tnPath="s/" fsPath="large/"><img src="1.jpg" tn="a.jpg"/><img src="2.jpg" tn="b.jpg"/></album>',
    ),
    'few.xml': slides(1, 7, 8, 9),
    'none.xml': slides(7, 8, 9),
    'music.xml': list('<song url="a.mp3"/><song url="b.mp3"/>'),
    'gaps/no-thumbnails.html': `<base href="../">${handing('thumbs.xml')}`,
    'gaps/few-slides.html': `<base href="../">${handing('few.xml')}`,
    'gaps/art-without-xml.html': '<embed src="../art.swf">',
    'gaps/art-without-music.html': `<base href="../">${handing('music.xml', 'art.swf')}`,
    'gaps/ad-without-video.html': '<embed src="../ad.swf">',
    'gaps/one-of-two.html': '<embed src="../art.swf"><embed src="lost.swf">',
    'gaps/inline-data.html': '<embed src="../player.swf" flashvars="dataXML=%3Cchart%3E">',
    'dead/no-slides.html': `<base href="../">${handing('none.xml')}`,
    'dead/no-default-xml.html': '<embed src="../player.swf">',
    'dead/no-xml-in-settings.html':
      '<script>var vars = { source: "lost.xml" }; swfobject.embedSWF("../player.swf")</script>',
    'dead/loader.html': '<embed src="../loader.swf">',
    'dead/only-a-helper.html': '<embed src="../speck.swf"><embed src="lost.swf">',
  });
  const report = await check(workspace);
  for (const [path, status] of Object.entries(statuses(report, 'page')))
    expect([path, status]).toEqual([
      path,
      { gaps: 'doubtful', dead: 'broken' }[path.split('/')[0]] ?? 'works',
    ]);
  expect(report.summary).toMatchObject({ flashPages: 13, workingFlashPages: 1, playingFlashPages: 8 });
  expect((await workspace.run('check', 'site')).stdout).toMatch(
    /^8 of 13 Flash pages should work once migrated\. 7 of them may be incomplete\.\n\n/,
  );
});

test('a movie is broken if nothing of it can be seen, and every movie has a status', async ({
  workspace,
}) => {
  const frame = tag(1);
  const noise = code(...Array.from({ length: 200 }, (_, index) => String(Math.sin(index))));
  const twoFrames = (...first) => {
    const whole = movie({ tags: [...first, frame, noise] });
    // The count of frames follows the header, the stage and the frame rate.
    whole.writeUInt16LE(2, 21);
    return whole;
  };
  const picture = square('#ff0000', 40);
  const whole = movie({ tags: [noise] });
  const files = {
    'broken/zeros.swf': Buffer.from(whole).fill(0, 8),
    'broken/zeros-after-stage.swf': Buffer.from(whole).fill(0, 23),
    'broken/zeros-packed.swf': movie({ signature: 'CWS', tags: [noise] }).fill(0, 8),
    'broken/no-frame.swf': whole.subarray(0, -300),
    'broken/preloader.swf': twoFrames(picture, code('getBytesLoaded')).subarray(0, -300),
    'doubtful/cut.swf': twoFrames(picture).subarray(0, -300),
    'doubtful/zeroed-end.swf': twoFrames(picture).fill(0, twoFrames(picture).length - 300),
    'works/padded.swf': bytes(whole, Buffer.alloc(500)),
    'works/a.swf': player('b.swf'),
    'works/b.swf': player('a.swf'),
    'works/expressInstall.swf': movie(),
    'broken/presentor.swf': Buffer.alloc(100),
  };
  workspace.write('site', {
    ...files,
    'index.html': '<embed src="broken/presentor.swf">',
    'contents.xml': bannerXml(['text', '']),
  });
  const report = await check(workspace);
  expect(statuses(report, 'movie')).toEqual(
    Object.fromEntries(Object.keys(files).map((path) => [path, path.split('/')[0]])),
  );
  expect([statuses(report, 'page'), statuses(report, 'banner')]).toEqual([
    { 'index.html': 'works' },
    { 'contents.xml': 'works' },
  ]);
  expect(report.entries.flatMap(({ path, role }) => (role ? `${path} ${role}` : []))).toEqual([
    'works/b.swf part',
    'works/expressInstall.swf express-install',
  ]);
});

test('a page that a script opens under a wrong name is reported, also after migrating', async ({
  workspace,
}) => {
  workspace.write('site', {
    'index.html': [
      `<a href="#" onclick="window.open('Popup.html', 'w')">`,
      `<a href="javascript:go('POPUP.html?x=1')"><script src="js/menu.js"></script>`,
      `<script>location.replace("gone.html"); open("popup.html"); open(folder + "Popup.html"); var t = "none.html"</script>`,
      '<embed src="menu.swf">',
    ].join('\n'),
    'js/menu.js': 'function home() { location.href = "Index.html" }\nMM_openBrWindow("Photo.JPG")',
    'menu.swf': movie({ tags: [doAction(getUrl("javascript:window.open('PopUp.html')", ''))] }),
    'popup.html': '<p>Hello',
    'photo.jpg': '',
  });
  await workspace.run('migrate', 'site', 'out');
  expect(brief(workspace.report())).toEqual([
    'index.html:1 error script-link',
    'index.html:2 warning script-link',
    'index.html:3 warning broken-link',
    'js/menu.js:2 error script-link',
    'menu.swf error script-link',
  ]);
});
