import {
  CLASSID,
  expectStarted,
  FLASH,
  HEAD,
  MOVIE,
  OURS,
  RECORDER,
  RED,
  tagged,
} from '../../support/embedding.js';
import { expect, test } from '../../support/fixtures.js';
import { expectColour, picture } from '../../support/pixels.js';

const SIZE = 'width="200" height="100"';

const FORMS = {
  object: (url) => `<object ${FLASH} data="${url}" ${SIZE}>No Flash</object>`,
  untyped: (url) => `<object data="${url}" ${SIZE}></object>`,
  embed: (url) => `<embed src="${url}" ${SIZE}><noembed>No Flash</noembed>`,
  both: (url) =>
    `<object ${CLASSID} ${SIZE}><param name="movie" value="${url}"><embed ${FLASH} src="${url}" ${SIZE}></embed></object>`,
  bare: (url) =>
    `<object ${SIZE}><param name="movie" value="play.php"></param><embed ${FLASH} src="${url}" ${SIZE}></object>`,
  nested: (url) => `<object ${CLASSID} ${SIZE}><param name="movie" value="${url}">
    <!--[if !IE]>--><object ${FLASH} data="${url}" ${SIZE}><!--<![endif]--><p>No Flash</p>
    <!--[if !IE]>--></object><!--<![endif]--></object>`,
  picture: (url) =>
    `<object ${CLASSID} ${SIZE}><param name="movie" value="${url}"><object data="still.png"></object></object>`,
  classid: (url) => `<OBJECT ${CLASSID} ${SIZE}><PARAM NAME="Movie" VALUE="${url}"></OBJECT>`,
  src: (url) =>
    `<object ${CLASSID.toUpperCase()} ${SIZE}><param name="Movie" value=""><param name="Src" value="${url}"></object>`,
  sloppy: (url) => `<embed src="${url}" width=200px height=100px "quality"=high, data-src="thumbnail.png">`,
};

test('every form of markup plays once, and nothing else is touched', async ({
  page,
  open,
  site,
  complaints,
}) => {
  const others = `<div id="others">
    <object type="application/pdf" data="missing.pdf" width="9" height="9"></object>
    <embed type="video/quicktime" src="film.mov" width="9" height="9">
    <object classid="clsid:6BF52A52-394A-11d3-B153-00C04F79FAA6"><param name="url" value="a.wmv"></object>
    <video width="9" height="9">${FORMS.object(tagged('video'))}</video>
    <noscript>${FORMS.both(tagged('noscript'))}</noscript></div>`;
  page.on('download', (download) => complaints.push(`download of ${download.url()}`));
  const forms = Object.entries(FORMS).map(([name, form]) => form(tagged(name)));
  await open(HEAD + forms.join('') + others);
  await expectStarted(page, Object.keys(FORMS));
  await expect.poll(async () => (await picture(page)).find(RED).count).toBe(forms.length * 50 * 50);
  expect(site.requests.filter((url) => url.includes('.swf'))).toHaveLength(forms.length);
  expect(await page.locator('body').innerText()).not.toContain('No Flash');
  expect(await page.locator('#others').innerHTML()).not.toContain('afterflash');
  expect(complaints.filter((text) => !text.includes('404'))).toEqual([]);
});

test('markup from scripts plays, and has its methods in the same tick', async ({ page, open }) => {
  await open(`${HEAD}<div id="holder"></div><script>
    var seen = [];
    document.write('<object ${CLASSID} id="written"><embed name="written" src="${tagged('written')}"></object>');
    seen.push(document.written.PercentLoaded());
    holder.innerHTML = '<embed id="inner" src="${tagged('inner')}">';
    var saved = document.getElementById('inner');
    seen.push(typeof saved.SetVariable);
    var made = document.createElement('object');
    document.body.appendChild(made);
    made.innerHTML = '<param name="movie" value="${tagged('made')}">';
    var probe = document.createElement('object');
    probe.type = 'application/x-shockwave-flash';
    seen.push(document.body.appendChild(probe).GetVariable('$version').split(' ')[1]);
    document.body.removeChild(probe);
    seen.push(typeof document.body.appendChild(document.createElement('object')).SetVariable);
  </script>`);
  expect(await page.evaluate('seen')).toEqual([0, 'function', '32,0,0,0', 'undefined']);
  await expectStarted(page, ['written', 'inner', 'made']);
  expect(await page.evaluate('[saved.variable("tag"), saved.id, made.variable("tag")]')).toEqual([
    'inner',
    'inner',
    'made',
  ]);
});

test('an object waits for params that the network holds back', async ({ page, site }) => {
  let finish;
  site.add({
    'slow.html': (_, response) => {
      response.writeHead(200, { 'content-type': 'text/html' });
      response.write(`${HEAD}<object ${FLASH} data="${MOVIE}">`);
      finish = () => response.end('<param name="flashvars" value="tag=late"></object>');
    },
  });
  await page.goto(site.url('slow.html'), { waitUntil: 'commit' });
  await page.waitForFunction('document.querySelector("afterflash-movie")');
  finish();
  await expectStarted(page, ['late']);
  expect(site.requests.filter((url) => url === MOVIE)).toHaveLength(1);
});

test('every way of finding a movie gives a live handle', async ({ page, open }) => {
  await open(`<!doctype html>${RECORDER}
    <object ${CLASSID} id="twice"><embed name="twice" src="${tagged('twice')}"></object>
    <embed id="lone" name="lone" src="${tagged('lone')}">
    <object ${CLASSID} id="outer"><object ${FLASH} id="inner" name="named" data="${tagged('nested')}"></object></object>
    <script>var early = [document.embeds[0], document.embeds[1], document.getElementById('inner')]</script>${OURS}`);
  await expectStarted(page, ['twice', 'lone', 'nested']);
  const ways = (name) => [
    `document.${name}`,
    `window.${name}`,
    `document.embeds.${name}`,
    `document.getElementById('${name}')`,
    `document.getElementsByName('${name}')[0]`,
  ];
  const expected = {
    twice: [
      ...ways('twice'),
      'early[0]',
      "document.getElementsByTagName('object')[0]",
      "swfobject.getObjectById('twice')",
    ],
    lone: [...ways('lone'), 'early[1]', "document.getElementsByTagName('embed')[1]"],
    nested: [
      'early[2]',
      'outer',
      'inner',
      'document.outer',
      'document.named',
      "swfobject.getObjectById('outer')",
    ],
  };
  for (const [tag, expressions] of Object.entries(expected)) {
    for (const way of expressions)
      expect(await page.evaluate(`[${way}.variable('tag'), ${way}.offsetWidth]`), way).toEqual([tag, 300]);
  }
  await page.evaluate('window.onKey = (code) => started.push(code); document.lone.focus()');
  await page.keyboard.press('a');
  await expectStarted(page, ['twice', 'lone', 'nested', '65']);
});

for (const form of ['both', 'embed']) {
  test(`${form}: a moved movie plays on, and each copy plays once`, async ({ page, open }) => {
    await open(
      `${HEAD}<div id="a">${FORMS[form](tagged('m'))}</div><div id="b" style="position: absolute; top: 300px"></div>`,
    );
    await expectStarted(page, ['m']);
    await page.evaluate('b.appendChild(a.firstChild)');
    await expectColour(page, 10, 310, RED);
    await expectStarted(page, ['m']);
    expect(
      await page.evaluate(
        '[a.querySelectorAll("object, embed").length, b.querySelector("embed").variable("tag")]',
      ),
    ).toEqual([0, 'm']);
    await page.evaluate('b.innerHTML += "<i>more</i>"');
    await expectStarted(page, ['m', 'm']);
    await page.evaluate('a.appendChild(b.firstChild.cloneNode(true))');
    await expectStarted(page, ['m', 'm', 'm']);
    await expectColour(page, 10, 10, RED);
    await expectColour(page, 10, 310, RED);
    await expect(page.locator('afterflash-player')).toHaveCount(2);
  });
}

test('a removed movie stops, also while loading, and plays again when it returns', async ({
  page,
  open,
  complaints,
}) => {
  let hasHungUp = false;
  let isAsked = false;
  const hang = (_, response) => {
    isAsked = true;
    response.on('close', () => (hasHungUp = true));
  };
  await open(
    `${HEAD}<script>var ticks = { gone: 0, stays: 0 }; function onTick(tag) { ticks[tag]++; }</script>
    <div id="holder"><embed src="${tagged('gone')}&ticks=1"></div><embed src="${tagged('stays')}&ticks=1">
    <object id="slow" data="slow.swf"></object>`,
    { 'slow.swf': hang },
  );
  await expectStarted(page, ['gone', 'stays']);
  expect(isAsked).toBe(true);
  await page.evaluate('swfobject.removeSWF("slow"); saved = holder.removeChild(document.embeds[0])');
  await expect.poll(() => hasHungUp).toBe(true);
  const before = await page.evaluate('ticks');
  await page.waitForFunction(`ticks.stays > ${before.stays + 3}`);
  expect(await page.evaluate('[ticks.gone, holder.innerHTML, typeof saved.variable]')).toEqual([
    before.gone,
    '',
    'undefined',
  ]);
  await page.evaluate('holder.appendChild(saved)');
  await expectStarted(page, ['gone', 'gone', 'stays']);
  await page.evaluate(`saved.src = '${tagged('other')}'`);
  await expectStarted(page, ['gone', 'gone', 'other', 'stays']);
  expect(complaints).toEqual([]);
});
