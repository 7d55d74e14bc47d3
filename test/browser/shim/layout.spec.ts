import {
  BLUE,
  CLASSID,
  expectStarted,
  FLASH,
  HEAD,
  MOVIE,
  OURS,
  RED,
  tagged,
  WHITE,
} from '../../support/embedding.js';
import { expect, test } from '../../support/fixtures.js';
import { expectColour, picture } from '../../support/pixels.js';

/** The size of the stage inside an element. Layout does not wait for the movie, so these never arrive. */
const stageIn = (page, id) =>
  page.evaluate((id) => {
    const { width, height } = document.querySelector(`#${id} afterflash-movie`).getBoundingClientRect();
    return [width, height];
  }, id);
const PENDING = { 'a.swf': () => undefined };

test("the page's CSS applies as it did to the plugin", async ({ page, open }) => {
  const small = 'width="10" height="10"';
  const cases = {
    tag: [`<object data="a.swf" ${small}></object>`, [120, 30]],
    embed: [`<embed src="a.swf" ${small}>`, [130, 40]],
    id: [`<embed id="movie" src="a.swf" ${small}>`, [140, 10]],
    around: [`<object ${CLASSID} ${small}><embed class="wide" id="in" src="a.swf"></object>`, [150, 60]],
    inner: [`<object ${CLASSID}><embed src="a.swf" width="70" height="20"></object>`, [70, 20]],
    inline: ['<embed src="a.swf" width="80" height="20" style="display: inline">', [80, 20]],
    percent: [
      '<div style="width: 400px; height: 50px"><embed src="a.swf" width="50%" height="100%"></div>',
      [200, 50],
    ],
    cell: [
      '<table cellpadding="0"><tr><td height="40"><embed src="a.swf" width="9" height="100%"></table>',
      [9, 40],
    ],
    padded: ['<embed src="a.swf" width="80" height="20" style="padding: 5px 10px">', [80, 20]],
    unsized: ['<object data="a.swf"></object>', [300, 150]],
    hidden: ['<embed src="a.swf" hidden="true">', [0, 0]],
    tall: ['<embed src="a.swf" width="100%" height="100%">', [1000, 700]],
    linked: [`<embed src="a.swf" ${small}><link rel="stylesheet" href="late.css">`, [33, 10]],
  };
  const body = Object.entries(cases).map(([name, [html]]) => `<div id="case-${name}">${html}</div>`);
  await open(
    `${HEAD}<style>
      html { overflow: hidden } #case-tag object, #case-embed object { width: 120px; height: 30px !important }
      @media screen { #case-embed > embed { width: 130px; height: 40px } }
      #movie { width: 140px } embed.wide { width: 150px } #in { height: 60px } .big #movie { height: 90px }
    </style>${body.join('')}`,
    { ...PENDING, 'late.css': '@import "deep.css";', 'deep.css': '#case-linked embed { width: 33px }' },
  );
  for (const [name, [, size]] of Object.entries(cases))
    await expect.poll(() => stageIn(page, `case-${name}`), name).toEqual(size);
  await page.evaluate('document.body.className = "big"');
  expect(await stageIn(page, 'case-id')).toEqual([140, 90]);
  await page.addStyleTag({ content: '#case-inner embed { width: 77px }' });
  expect(await stageIn(page, 'case-inner')).toEqual([77, 20]);
});

test('a new width or height resizes a movie without a restart', async ({ page, open }) => {
  await open(
    `${HEAD}<object ${CLASSID} id="m" width="200" height="100"><embed name="m" src="${tagged('m')}" width="200" height="100"></object>`,
  );
  await expectStarted(page, ['m']);
  const steps = [
    ['m.width = 400; m.height = 200', 400],
    ['document.embeds.m.setAttribute("width", 100); document.embeds.m.height = 50', 100],
    ['document.m.width = 240; document.m.height = 120', 240],
    ['document.embeds.m.style.width = "600px"; document.m.style.height = "300px"', 600],
  ];
  for (const [script, width] of steps) {
    await page.evaluate(script);
    const edges = async () => {
      const shot = await picture(page);
      return [shot.find(RED).right, shot.find(BLUE).right, shot.find(BLUE).bottom];
    };
    await expect.poll(edges, script).toEqual([width / 4, width, width / 2]);
  }
  await expectStarted(page, ['m']);
  await page.evaluate('m.style.visibility = "hidden"');
  await expectColour(page, 10, 10, WHITE);
});

test('quirks mode and frames', async ({ page, open }) => {
  const frame = (movie) => `${OURS}<body style="margin: 0; overflow: hidden">${movie}`;
  await open(
    '<frameset cols="400,*" border="0"><frame name="left" src="left.html"><frame src="right.html"></frameset>',
    {
      'left.html': frame(
        `<embed name="m" ${FLASH} src="${tagged('left')}" width="100%" height="100%" salign="t">`,
      ),
      'right.html': frame(
        `<div id="a"></div><script>swfobject.embedSWF('${MOVIE}', 'a', '200', '100', '9')</script>`,
      ),
    },
  );
  await expectColour(page, 90, 90, RED);
  await expectColour(page, 200, 690, BLUE);
  await expectColour(page, 410, 10, RED);
  expect(await page.evaluate('[left.document.compatMode, left.document.m.variable("tag")]')).toEqual([
    'BackCompat',
    'left',
  ]);
});
