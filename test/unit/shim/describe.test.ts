import fc from 'fast-check';
import { describe, expect, test, vi } from 'vitest';
import { defaultSettings, settings } from '../../../runtime/settings.js';
import { configure, PAGE_SETTINGS, readSettings, textOfSetting } from '../../../swfobject-shim/configure.js';
import { paramKey } from '../../../runtime/markup/params.js';
import { describeMovie } from '../../../swfobject-shim/describe.js';
import { widenSelector } from '../../../swfobject-shim/markup/page-styles.js';

const keyed = (params) => new Map(Object.entries(params).map(([name, value]) => [paramKey(name), value]));
const movie = (params) =>
  describeMovie(keyed({ Movie: 'swf/a.swf', ...params }), 'http://site.test/en/page.htm');

describe('params', () => {
  test("the defaults are the plugin's", () => {
    expect(movie({})).toMatchObject({
      url: 'http://site.test/en/swf/a.swf',
      play: true,
      loop: true,
      allowScriptAccess: 'samedomain',
      allowNetworking: 'all',
      stage: {
        wmode: 'window',
        scale: 'showall',
        salign: '',
        quality: 'high',
        menu: true,
        allowFullScreen: false,
      },
    });
  });

  test.each([
    ['scale', 'ExactFit ', 'exactfit'],
    ['scale', 'default', 'showall'],
    ['salign', 'LT', 'tl'],
    ['salign', 'rb', 'br'],
    ['salign', 'middle', ''],
    ['bgcolor', 'FFcc00', '#ffcc00'],
    ['bgcolor', '#1a2', '#11aa22'],
    ['bgcolor', '0x336699', '#336699'],
    ['bgcolor', '#336699;', '#336699'],
    ['bgcolor', 'beige', undefined],
    ['menu', '0', false],
    ['menu', '-1', true],
    ['allowFullScreen', 'TRUE', true],
  ])('%s="%s" is %s', (name, written, value) => {
    expect(movie({ [name]: written }).stage[name]).toBe(value);
  });

  test.each([
    ['.', 'http://site.test/en/swf/'],
    ['assets', 'http://site.test/en/assets/'],
    ['/', 'http://site.test/'],
    ['http://other.test/a', 'http://other.test/a/'],
    ['', undefined],
  ])('base="%s" is %s', (base, url) => {
    expect(movie({ base }).base).toBe(url);
  });

  test('no other word than always widens script access', () => {
    const property = fc.property(fc.string(), fc.string(), (allowScriptAccess, base) => {
      const isAlways = allowScriptAccess.trim().toLowerCase() === 'always';
      expect(movie({ allowScriptAccess, base }).allowScriptAccess === 'always').toBe(isAlways);
    });
    fc.assert(property, { seed: 5 });
  });

  test("a movie has its own settings, but not the page's", () => {
    const params = {
      'data-text-effects': 'Built-In',
      decodeStrings: 'false',
      'data-assets-url': '/x',
      'data-src': 'b.swf',
    };
    expect(movie(params).settings).toEqual({ textEffects: 'built-in', decodeStrings: false });
    expect(movie(params).url).toContain('a.swf');
  });
});

describe('settings', () => {
  test('every setting can be written as text and read back', () => {
    const all = {
      ...defaultSettings(),
      fonts: { 5: '"Old Face", serif', 6: 'Impact' },
      pauseOutOfView: false,
    };
    const texts = Object.fromEntries(
      Object.entries(all).map(([name, value]) => [`data-${name}`, textOfSetting(value)]),
    );
    expect(readSettings(keyed(texts), PAGE_SETTINGS)).toEqual(all);
  });

  test('bad text is reported and left out', () => {
    const warn = vi.spyOn(console, 'warn').mockImplementation(() => undefined);
    expect(
      readSettings(keyed({ fonts: 'Impact', downloadTimeout: 'soon', presentor: 'native' }), PAGE_SETTINGS),
    ).toEqual({ presentor: 'native' });
    expect(warn).toHaveBeenCalledTimes(2);
    warn.mockRestore();
  });

  test.each([
    [{ asetsUrl: '/' }, 'asetsUrl is not one of the settings'],
    [{ toString: 1 }, 'toString is not one of the settings'],
    [{ presentor: 'ruffle' }, 'presentor must be one of native, emulated'],
    [{ flashVersion: 9 }, 'flashVersion must be a version'],
    [{ downloadTimeout: Infinity }, 'downloadTimeout must be'],
    [{ fonts: null }, 'fonts must be'],
    [{ pauseOutOfView: 'false' }, 'pauseOutOfView must be'],
  ])('configure(%o) throws, and changes nothing', (mistake, message) => {
    expect(() => configure({ renderer: 'canvas', ...mistake })).toThrow(message);
    expect(settings()).toEqual(defaultSettings());
  });
});

test('widening a selector touches whole simple selectors only, and only once', () => {
  const aliases = new Set(['embed', '#a', 'object']);
  const widened = widenSelector('.embed embed, #ab > #a:hover, [title="embed"], my-embed, object', aliases);
  expect(widened).toBe(
    '.embed :is(embed, [data-afterflash-as~="embed"]), #ab > :is(#a, [data-afterflash-as~="#a"]):hover, [title="embed"], my-embed, object:where(:not([data-afterflash-embed]))',
  );
  expect(widenSelector(widened, aliases)).toBe(widened);
});
