import { expect, test } from '../../support/fixtures.js';
import { embed, page as pageWith } from './pages.js';

// A movie that Flex compiled with Adobe's FABridge class. Nothing here calls the methods that open a socket.
const VENDOR = '/npm/socket.io/support/socket.io-client/lib/vendor/web-socket-js';
const MOVIE = `${VENDOR}/WebSocketMain.swf`;
const ADOBE = `<script src="${VENDOR}/FABridge.js"></script>`;

const waitFor = (...names) => `<script>
  var ready = {};
  ${JSON.stringify(names)}.forEach(function (name) {
    FABridge.addInitializationCallback(name, function () { ready[name] = this.target.id; });
  });
  function outcome(run) { try { return run(); } catch (e) { return e.message; } }
</script>`;

/** Runs in the page: what both scripts can do. */
function exercise() {
  const bridge = FABridge.a;
  const root = bridge.root();
  root.setCallerUrl('http://example.test:81/page');
  root.setX(12);
  root.set('y', 7);
  const child = bridge.create('flash.display.Sprite');
  child.setName('child');
  root.addChild(child);
  const events = [];
  const listener = (event) => {
    window.lastEvent = event;
    events.push(event.typeName);
  };
  root.addEventListener('added', listener);
  root.addChild(bridge.create('flash.display.Shape'));
  root.removeEventListener('added', listener);
  root.addChild(bridge.create('flash.display.Shape'));

  const counted = bridge.create('flash.geom.Point');
  counted.addRef();
  counted.release();
  const kept = counted.getX();
  counted.release();
  return {
    type: root.typeName,
    strings: [root.getOrigin(), root.getCallerHost()],
    properties: [root.getX(), root.get('y'), root.getNumChildren(), root.getChildAt(0).getName()],
    otherMovie: FABridge.ab.root().getX(),
    events,
    afterListener: outcome(() => lastEvent.getType()),
    counted: [kept, outcome(() => counted.getX())],
    exceptions: [outcome(() => root.getChildAt(9)), outcome(() => bridge.create('no.Such'))],
    named: [bridge.releaseNamedASObject(child), bridge.releaseNamedASObject(child)],
    all: (bridge.releaseASObjects(), [outcome(() => root.getX()), bridge.root().getX()]),
  };
}

const gone = expect.stringMatching(/^Error #10(09|10)/);
const EXERCISED = {
  type: 'WebSocketMain',
  strings: ['http://example.test:81', 'example.test'],
  properties: [12, 7, 3, 'child'],
  otherMovie: 0,
  events: ['flash.events::Event'],
  afterListener: gone,
  counted: [0, gone],
  exceptions: [expect.stringContaining('#2006'), expect.stringContaining('#1065')],
  named: [true, false],
  all: [gone, 12],
};

// The longer name comes first, where a search for a substring would stop.
const TWO_MOVIES =
  embed('long', MOVIE, { flashvars: 'bridgeName=ab' }) + embed('short', MOVIE, { flashvars: 'bridgeName=a' });

test("Adobe's script works with several movies", async ({ page, open, complaints }) => {
  const bare = `<embed id="bare" src="${MOVIE}" width="10" height="10">`;
  await open(pageWith(ADOBE + waitFor('a', 'ab', 'flash') + TWO_MOVIES + bare));
  await expect
    .poll(() => page.evaluate(() => ready), { timeout: 20000 })
    .toEqual({ a: 'short', ab: 'long', flash: 'bare' });
  expect(await page.evaluate(() => typeof FABridge)).toBe('function');
  expect(await page.evaluate(exercise)).toEqual(EXERCISED);
  expect(complaints).toEqual([]);
});

test("Adobe's script works with one movie, loaded before ours", async ({ page, open, complaints }) => {
  await open(pageWith(waitFor('flash') + embed('only', MOVIE), ADOBE));
  await page.waitForFunction(() => ready.flash);
  expect(await page.evaluate(() => [typeof FABridge, FABridge.flash.root().getAlpha()])).toEqual([
    'function',
    1,
  ]);
  expect(complaints).toEqual([]);
});

test('the built-in bridge speaks the same protocol', async ({ page, open, complaints }) => {
  await open(pageWith(waitFor('a', 'ab') + TWO_MOVIES));
  await expect.poll(() => page.evaluate(() => ready), { timeout: 20000 }).toEqual({ a: 'short', ab: 'long' });
  expect(await page.evaluate(exercise)).toEqual(EXERCISED);

  const seen = await page.evaluate(() => {
    const root = FABridge.ab.root();
    const child = FABridge.ab.create('flash.display.Sprite');
    let kept, inside, late;
    root.addEventListener('added', (event) => {
      FABridge.addRef((kept = event));
      inside = event.getTarget() === child;
    });
    root.addChild(child);
    FABridge.addInitializationCallback('ab', function () {
      late = this.name;
    });
    root.setCallerUrl('http://example.test/');
    return {
      inside,
      late,
      kept: [kept.getType(), (FABridge.release(kept), outcome(() => kept.getType()))],
      results: [root.call('getCallerHost'), root.get('getCallerHost')()],
      nulls: (child.setMask(null), child.getMask()),
      foreign: outcome(() => FABridge.a.root().addChild(child)),
    };
  });
  expect(seen).toEqual({
    inside: true,
    late: 'ab',
    kept: ['added', gone],
    results: ['example.test', 'example.test'],
    nulls: null,
    foreign: 'This object does not belong to the bridge a.',
  });
  expect(complaints).toEqual([]);
});
