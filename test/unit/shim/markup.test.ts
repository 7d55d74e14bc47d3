import { expect, test } from 'vitest';
import { paramsByFile } from '../../../runtime/markup/params.js';
import { videoSitePlayer } from '../../../runtime/markup/video-sites.js';
import { describeFile } from '../../../swfobject-shim/describe.js';

test.each([
  ['http://www.youtube.com/v/aB-c_1', 'www.youtube.com/embed/aB-c_1'],
  ['http://uk.youtube.com/v/abc&hl=en&amp;fs=1&', 'www.youtube.com/embed/abc?hl=en&fs=1'],
  ['//www.youtube-nocookie.com/v/abc?start=5#x', 'www.youtube-nocookie.com/embed/abc?start=5'],
  ['https://youtube.googleapis.com/v/abc.swf&loop=1', 'www.youtube.com/embed/abc?loop=1&playlist=abc'],
  ['http://www.youtube.com/p/0A1B', 'www.youtube.com/embed/videoseries?list=PL0A1B'],
  ['/web/2009oe_/http://www.youtube.com/v/abc', 'www.youtube.com/embed/abc'],
  [
    'http://vimeo.com/moogaloop.swf?clip_id=12&color=ff0000',
    'player.vimeo.com/video/12?clip_id=12&color=ff0000',
  ],
  ['http://www.dailymotion.com/swf/x1a2&related=0', 'www.dailymotion.com/embed/video/x1a2?related=0'],
  ['http://www.dailymotion.com/swf/video/x1a2_a-title', 'www.dailymotion.com/embed/video/x1a2'],
])('%s plays at %s', (old, player) => {
  expect(videoSitePlayer(old)).toBe(`https://${player}`);
});

test.each([
  'http://www.youtube.com/embed/abc',
  'http://www.youtube.com/v/',
  'http://notyoutube.com/v/abc',
  'http://youtube.com.example.org/v/abc',
  'player.swf?file=http://www.youtube.com/v/abc',
  'http://vimeo.com/moogaloop.swf',
])('%s is no old player of a video', (url) => {
  expect(videoSitePlayer(url)).toBeUndefined();
});

test('each file that markup names has the flashVars of the element that names it', () => {
  const element = (localName, attributes) => ({
    localName,
    attributes: Object.entries(attributes).map(([name, value]) => ({ name, value })),
    children: [],
  });
  const files = paramsByFile([
    element('object', { classid: 'x', movie: 'ie.swf', flashvars: 'a=1', base: '.' }),
    element('embed', { src: 'sub/others.swf', flashvars: 'a=2' }),
  ]);
  expect(files.map((params) => describeFile(params, 'http://a.test/'))).toEqual([
    { url: 'http://a.test/sub/others.swf', base: 'http://a.test/sub/', flashVars: 'a=2' },
    { url: 'http://a.test/ie.swf', base: 'http://a.test/', flashVars: 'a=1' },
  ]);
});

test("only the page's own host moves to HTTPS in a description", () => {
  const params = new Map([
    ['data', 'http://a.test.org/m.swf'],
    ['base', 'HTTP://A.test/files'],
  ]);
  expect(describeFile(params, 'https://a.test/', 'https://a.test')).toMatchObject({
    url: 'http://a.test.org/m.swf',
    base: 'https://a.test/files/',
  });
});
