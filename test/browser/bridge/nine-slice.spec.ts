import { PNG } from 'pngjs';
import { callMethod, get, run, set } from '../../support/avm1-movie.js';
import { expect, test } from '../../support/fixtures.js';
import { item, slide, xml } from '../../support/presentor-xml.js';
import { bits, doAction, movie, rectangle, tag, u16 } from '../../unit/cli/support/movies.js';
import { embed, loaded, page as pageWith } from './pages.js';

const [RED, GREEN, BLUE] = ['ff0000', '00ff00', '0000ff'];

function square(id, colour, size) {
  const edge = (isVertical, length) => [
    [3, 2],
    [15, 4],
    [0, 1],
    [isVertical, 1],
    [length * 20, 17],
  ];
  const edges = [edge(0, size), edge(1, size), edge(0, -size), edge(1, -size)].flat();
  const records = bits([1, 4], [0, 4], [0b000101, 6], [1, 5], [0, 2], [1, 1], ...edges, [0, 6]);
  return tag(2, u16(id), rectangle(size, size), [1, 0], Buffer.from(colour, 'hex'), [0], records);
}

const place = (id, depth, x, y, name = '') =>
  tag(26, [0x26], u16(depth), u16(id), bits([0, 2], [16, 5], [x * 20, 16], [y * 20, 16]), name);
const sprite = (id, ...tags) => tag(39, u16(id), u16(1), ...tags, [0x40, 0, 0, 0]);
const grid = (id) => tag(78, u16(id), bits([12, 5], ...[10, 20, 10, 20].map((side) => [side * 20, 12])));
const size = (name, width, height) => [set(`${name}._width`, width), set(`${name}._height`, height)];
const draw = (method, ...args) => run(callMethod(get('drawn'), method, ...args));
const fill = (colour, from, to) => [
  draw('beginFill', parseInt(colour, 16)),
  draw('moveTo', from, from),
  ...[
    [to, from],
    [to, to],
    [from, to],
  ].map((point) => draw('lineTo', ...point)),
  draw('endFill'),
];

/** A blue square of 30 pixels with a red one of 20 inside it, so a blue border of 5. The grid's borders are 10. */
const frame = [place(1, 1, 0, 0), place(2, 2, 5, 5)];

const panels = movie({
  width: 400,
  height: 200,
  tags: [
    square(1, BLUE, 30),
    square(2, RED, 20),
    square(3, GREEN, 2),
    sprite(4, ...frame),
    grid(4),
    sprite(5, ...frame),
    sprite(6, place(3, 1, 0, 0)),
    sprite(7, ...frame, place(6, 3, 14, 14)),
    grid(7),
    sprite(8),
    place(4, 1, 10.35, 10, 'sliced'),
    place(5, 2, 150, 10, 'plain'),
    place(7, 3, 10, 110, 'nested'),
    place(8, 4, 150, 110, 'drawn'),
    place(4, 5, 300, 10, 'tiny'),
    place(5, 6, 300, 110, 'masked'),
    place(4, 7, 300, 110, 'mask'),
    place(4, 8, 330, 10, 'cached'),
    doAction(
      ...fill(BLUE, 0, 30),
      ...fill(RED, 5, 25),
      set('drawn.scale9Grid', get('sliced.scale9Grid')),
      ...['sliced', 'plain', 'nested', 'drawn'].flatMap((name) => size(name, 120, 60)),
      ...size('tiny', 10, 60),
      ...size('cached', 60, 60),
      set('cached.cacheAsBitmap', true),
      ...size('masked', 90, 90),
      ...size('mask', 60, 60),
      run(callMethod(get('masked'), 'setMask', get('mask'))),
    ),
  ],
});

test('a symbol with a scaling grid keeps its corners', async ({ page, open, complaints }) => {
  await open(pageWith(embed('m', 'm.swf', {}, 'width="400" height="200"')), { 'm.swf': panels });
  await loaded(page, 'm');
  const picture = PNG.sync.read(await page.locator('#m').screenshot());
  /** The colours along a line, each with its length. Pixels that an edge only partly covers are left out. */
  const runs = (x, y, stepX, stepY, length) => {
    const found = [];
    for (let step = 0; step < length; step++) {
      const at = ((y + step * stepY) * picture.width + x + step * stepX) * 4;
      const colour = picture.data.toString('hex', at, at + 3);
      if (found.at(-1)?.[0] === colour) found.at(-1)[1]++;
      else found.push([colour, 1]);
    }
    return found.filter(([colour]) => [RED, GREEN, BLUE].includes(colour)).flat();
  };
  const across = (x, y, length = 124) => runs(x - 2, y, 1, 0, length);
  const down = (x, y) => runs(x, y - 2, 0, 1, 64);

  expect({
    // It lies between pixels, and a seam would cut the red in parts.
    sliced: [across(10, 40), down(70, 10), across(10, 12)],
    plain: across(150, 40),
    nested: across(10, 140),
    drawn: [across(150, 140), down(200, 110)],
    tiny: down(305, 10),
    cached: across(330, 40, 64),
    masked: across(300, 140, 94),
  }).toEqual({
    sliced: [
      [BLUE, 4, RED, 109, BLUE, 4],
      [BLUE, 5, RED, 50, BLUE, 5],
      [BLUE, 119],
    ],
    plain: [BLUE, 20, RED, 80, BLUE, 20],
    nested: [BLUE, 5, RED, 51, GREEN, 8, RED, 51, BLUE, 5],
    drawn: [
      [BLUE, 5, RED, 110, BLUE, 5],
      [BLUE, 5, RED, 50, BLUE, 5],
    ],
    tiny: [BLUE, 5, RED, 50, BLUE, 5],
    cached: [BLUE, 5, RED, 50, BLUE, 5],
    masked: [BLUE, 15, RED, 45],
  });
  const read = () => ['_width', '_xscale', '_height'].map((name) => m.GetVariable(`sliced.${name}`));
  expect(await page.evaluate(read)).toEqual(['120', '400', '60']);
  expect(complaints).toEqual([]);
});

test("a banner's SWF item has nine-slice scaling, and obeys the banner's settings", async ({
  page,
  open,
}) => {
  const banner = (id, params) => embed(id, 'presentor.swf', params, 'width="400" height="200"');
  await open(pageWith(banner('all') + banner('none', { extensions: 'none' })), {
    'contents.xml': xml(slide(item('swf', { filename: 'm.swf' }))),
    'm.swf': panels,
  });
  // Within the border of 5 pixels, if that is stretched to 20.
  const colourOf = async (id) => {
    const { data, width } = PNG.sync.read(await page.locator(`#${id}`).screenshot());
    return data.toString('hex', (40 * width + 22) * 4, (40 * width + 22) * 4 + 3);
  };
  await expect.poll(async () => [await colourOf('all'), await colourOf('none')]).toEqual([RED, BLUE]);
});
