import { describe, expect, test } from 'vitest';
import { referencedFiles } from '../../../runtime/presentor/document/files.js';
import { isPresentorDocument } from '../../../runtime/presentor/document/recognise.js';
import { firstItem, image, item, nodes, read, slide, text, warnings, xml } from './read.js';

const imageWith = (values, base) => firstItem(xml(slide(image('a.png', values)), base));
const preset = (nr, values) => `<preset nr="${nr}">${nodes(values)}</preset>`;

describe('the four points', () => {
  test.each([
    ['x', { startX: 10 }, {}, [10, 10, 10, 10]],
    ['x', { startX: 10, endX: 20 }, {}, [10, 10, 20, 20]],
    ['x', { startX: 10 }, { noposisSTARTEND: false }, [0, 10, 0, 0]],
    ['x', { startX: 10, inXMOVE: 4, startXMOVE: 5, endXMOVE: 6 }, {}, [6, 10, 15, 21]],
    ['y', { inY: 10, inYMOVE: 4 }, {}, [10, 14, 14, 14]],
    ['y', { inY: 1, startY: 2, endY: 3, outY: 4, inYMOVE: 9, startYMOVE: 9, endYMOVE: 9 }, {}, [1, 2, 3, 4]],
    ['alpha', {}, { noalphais1: false }, [0, 0, 0, 0]],
    ['alpha', { startALPHA: 0.5 }, { noalphaisSTARTEND: false }, [1, 0.5, 1, 1]],
    ['alpha', { startALPHA: 1 }, { noalphaisSTARTEND: false, noalphais1: false }, [0, 1, 0, 0]],
    ['scaleX', { startXSCALE: 2 }, { noscaleisSTARTEND: false, noscaleis1: false }, [0, 2, 0, 0]],
    ['scaleY', { endYSCALE: 3 }, {}, [1, 1, 3, 3]],
    ['rotation', { startROT: 45 }, { noposisSTARTEND: false }, [45, 45, 45, 45]],
    ['width', { startWIDTH: 80 }, {}, [undefined, 80, undefined, undefined]],
  ])('%s of %j under %j', (property, values, base, expected) => {
    expect(imageWith(values, base).points.map((point) => point[property])).toEqual(expected);
  });

  test('a transition is its own, else the default, and easeOutExpo when unknown or absent', () => {
    const values = { 'intime transition="EaseInBack"': 1, 'outtime transition="easeOut"': 1 };
    const transitions = (item) => item.phases.map((phase) => phase.transition);
    expect(transitions(imageWith(values))).toEqual(['easeinback', 'linear', 'easeoutexpo']);
    expect(transitions(firstItem(`<a>${slide(image('a.png'))}</a>`))).toEqual(Array(3).fill('easeoutexpo'));
  });
});

describe('presets', () => {
  test('apply in the order listed, then the item', () => {
    const presets = preset(1, { startX: 1, startY: 1, delay: 1 }) + preset(2, { startX: 2, startY: 2 });
    const { nodes } = firstItem(xml(presets + slide(image('a.png', { startY: 3, preset: '2, 1' }))));
    expect([nodes.startX, nodes.startY, nodes.delay]).toEqual([1, 3, 1]);
  });

  test('an unusable value leaves the preset its say', () => {
    const source = xml(preset(1, { startX: 5 }) + slide(image('a.png', { preset: 1, startX: 'left' })));
    expect(firstItem(source).nodes.startX).toBe(5);
  });

  test.each([
    ['showtext', 'pr_auto_atr_text'],
    ['textbackground', 'pr_auto_atr_textback'],
    ['standardbackground', 'pr_auto_atr_standardback'],
  ])('%s merges attributes only under %s', (name, merges) => {
    const content =
      preset(1, { [`${name} inXmove="1" inYmove="1"`]: '' }) +
      slide(text('', { preset: 1, [`${name} inYmove="2"`]: 'true' }));
    expect(firstItem(xml(content)).nodes[name]).toMatchObject({ inXmove: 1, inYmove: 2 });
    expect(firstItem(xml(content, { [merges]: false })).nodes[name]).toMatchObject({
      inXmove: 0,
      inYmove: 2,
    });
  });

  test("a text effect's layers stay apart", () => {
    const presets = [1, 2].map(
      (nr) => `<texteffectpreset nr="${nr}"><parameters>dur=${nr}</parameters></texteffectpreset>`,
    );
    const effect = item('texteffect', {
      showtext: 'One<br/>two',
      texteffectpreset: '2,1',
      'parameters variationname=" Screw " rescale="2"': 'turns=1, letoverride=0.4.8.0xFF00FF,3',
    });
    expect(firstItem(xml(presets.join('') + slide(effect))).effect).toEqual({
      text: 'One\ntwo',
      presets: [
        ['dur', '2'],
        ['dur', '1'],
      ],
      variationName: 'Screw',
      own: [
        ['turns', '1'],
        ['letoverride', '0.4.8.0xFF00FF,3'],
      ],
      rescale: 2,
    });
  });
});

describe('filters', () => {
  test("the first node tweens in from Tweener's start values, and later points keep what they do not name", () => {
    const [{ points }] = imageWith({
      startFilterBEVEL: '_Bevel_blurX:8, angle=90, strength=5, shadowColor=0x102030',
      outFilterBEVEL: 'blurX=2,shadowColor_r=99',
    }).filters;
    expect(
      points.map(({ blurX, angle, strength, shadowColor_r }) => [blurX, angle, strength, shadowColor_r]),
    ).toEqual([
      [0, 90, 2, 16],
      [8, 90, 5, 16],
      [8, 90, 5, 16],
      [2, 90, 5, 99],
    ]);
  });

  test('they apply in the order in which they first appear', () => {
    const { filters } = imageWith({ endFilterBLUR: 'blurX=2', inFilterDROPSHADOW: 'distance=2' });
    expect(filters.map(({ kind }) => kind)).toEqual(['DROPSHADOW', 'BLUR']);
  });
});

describe('slides', () => {
  const three = [5, 6, 7].map((nr) => slide('', `nr="${nr}"`)).join('');

  test.each([
    ['7,5,7', [7, 5, 7]],
    ['6, 99, 5,', [6, 5]],
    ['', [5, 6, 7]],
    ['99', [5, 6, 7]],
  ])('order "%s"', (order, expected) => {
    expect(read(xml(three, { order })).model.order.map(({ nr }) => nr)).toEqual(expected);
  });

  test('a slide always takes time', () => {
    const items = image('a.png', { delay: 1, duration: 3 });
    const slides = ['duration="0"', 'duration="0.0001"', 'duration=""'].map((attribute) =>
      slide(items, attribute),
    );
    expect(read(xml(slides.join(''))).model.order.map(({ duration }) => duration)).toEqual([1, 0.1, 4]);
  });
});

describe('warnings', () => {
  test('name the line and the nearest known name', () => {
    const source = `<a>\n<autonex>true</autonex>\n<slide nr="1"\n duraton="2" duration="1">\n${image('a.png', { startFilterGLOW: 'colour=0' })}</slide></a>`;
    expect(read(source).diagnostics).toMatchObject([
      { severity: 'warning', file: 'contents.xml', line: 2, message: expect.stringContaining('"autonext"?') },
      { line: 4, message: expect.stringContaining('"duration"?') },
      { line: 5, message: expect.stringContaining('"color"?') },
    ]);
  });

  test.each([
    [image('a.png', { preset: 4 }), 'unknown-preset'],
    [image('a.png', { delay: -1 }), 'invalid-value'],
    [image('a.png', { inmask: 8 }), 'invalid-value'],
    [image('a.png', { startX: '1e99' }), 'invalid-value'],
    [image('a.png', { 'intime transition="bouncy"': 1 }), 'unknown-transition'],
    [image('a.png', { link: ' JaVa\tScript:alert(1)' }), 'unsafe-link'],
    [image('a.png', { 'link internalslide="true"': 9 }), 'unknown-slide'],
    [image('a.png', { __proto__x: 1 }), 'unknown-node'],
    [image(''), 'missing-value'],
  ])('%s gives %s', (content, code) => {
    expect(warnings(xml(slide(content)))).toEqual([[code, 3]]);
  });

  test("a preset's mistake is reported once", () => {
    const content = preset(1, { inFilterBLUR: 'size=1' }) + slide(image('a.png', { preset: 1 }).repeat(3));
    expect(warnings(xml(content))).toEqual([['unknown-attribute', 2]]);
  });
});

test('lists each referenced file with its line', () => {
  const items = image('images\\a b.png') + text('<img src="icon.gif">', { css: true });
  const content = slide(items, 'nr="3" sound="a.mp3"') + slide(image('unused.png'), 'nr="4"');
  const menu = 'buttonmenu usethumbnails="true" automatethumbnails="true" prefix="t/x" extension=".gif"';
  expect(referencedFiles(read(xml(content, { order: 3, [menu]: true })).model)).toEqual([
    { path: 'bannerstyles.css', line: 4, kind: 'stylesheet' },
    { path: 'a.mp3', line: 2, kind: 'sound' },
    { path: 't/x3.gif', line: 2, kind: 'thumbnail' },
    { path: 'images/a b.png', line: 3, kind: 'image' },
    { path: 'icon.gif', line: 4, kind: 'image' },
  ]);
});

test('tells Presentor documents, even broken ones, from other files', () => {
  const source = xml(slide(image('a.png')));
  expect(isPresentorDocument(Buffer.from(source.slice(0, -30)))).toBe(true);
  expect(isPresentorDocument(Buffer.from(`\ufeff${source}`, 'utf16le'))).toBe(true);
  expect(isPresentorDocument(Buffer.from('<gallery><slide src="a.png"/></gallery>'))).toBe(false);
  expect(isPresentorDocument(Buffer.from(`<html><body>${source}</body></html>`))).toBe(false);
});
