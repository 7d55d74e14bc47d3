import { CLASSID, FLASH, GREEN, HEAD } from '../../support/embedding.js';
import { expect, test } from '../../support/fixtures.js';
import { expectColour } from '../../support/pixels.js';

test("old video addresses show the site's player once, however they are embedded", async ({
  page,
  open,
  complaints,
}) => {
  await page.route(/youtube|vimeo|dailymotion/, (route) =>
    route.fulfill({ contentType: 'text/html', body: `<body bgcolor="${GREEN}">` }),
  );
  const opened = () =>
    page
      .mainFrame()
      .childFrames()
      .map((frame) => frame.url().replace(/\?.*/, ''))
      .sort();
  const size = 'width="100" height="80"';
  const tube = (id) => `http://www.youtube.com/v/${id}&hl=en`;
  await open(`${HEAD}<body style="display: flex">
    <object ${size}><param name="movie" value="${tube('pair')}"><embed src="${tube('pair')}" ${FLASH} ${size}></object>
    <object ${size} ${FLASH} data="${tube('object')}">words</object>
    <object ${size} ${CLASSID}><param name="movie" value="${tube('nested')}"><object ${FLASH} data="${tube('nested')}"></object></object>
    <embed ${size} id="lone" src="${tube('lone')}">
    <object ${size} ${FLASH} data="http://vimeo.com/moogaloop.swf"><param name="flashvars" value="clip_id=12"></object>
    <embed ${size} ${FLASH} src="http://www.dailymotion.com/swf/video/x1a2">
    <div id="a"></div><div id="b"></div>
    <script>
      swfobject.embedSWF('${tube('swfobject')}', 'a', 100, 80, '8');
      new SWFObject('${tube('one')}', 'so', 100, 80, '8').write('b');
    </script>`);
  for (let index = 0; index < 8; index++) await expectColour(page, index * 100 + 50, 40, GREEN);
  const embed = (id) => `https://www.youtube.com/embed/${id}`;
  await expect
    .poll(opened)
    .toEqual([
      'https://player.vimeo.com/video/12',
      'https://www.dailymotion.com/embed/video/x1a2',
      ...['lone', 'nested', 'object', 'one', 'pair', 'swfobject'].map(embed),
    ]);

  await page.evaluate(
    `document.querySelector('#lone + embed').src = '${tube('next')}'; a.data = '${tube('other')}'`,
  );
  await expect
    .poll(() => opened().slice(2))
    .toEqual(['nested', 'next', 'object', 'one', 'other', 'pair'].map(embed));
  await expectColour(page, 650, 40, GREEN);
  expect(complaints).toEqual([]);
});
