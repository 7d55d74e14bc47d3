import { expect } from '@playwright/test';
import { image, slide, text, xml } from './presentor-xml.js';
import { solidPng } from './pixels.js';

/** 200 by 100 and blue, with a red square of 50 at the top left. */
export const MOVIE = '/movies/reporter/reporter.swf';
export const RED = '#ff0000';
export const BLUE = '#0000ff';
export const GREEN = '#00c000';
export const WHITE = '#ffffff';

export const FLASH = 'type="application/x-shockwave-flash"';
export const CLASSID = 'classid="clsid:D27CDB6E-AE6D-11cf-96B8-444553540000"';
export const OURS = '<script src="/afterflash.js"></script>';

/** Collects the `tag` variable of each movie as it starts. */
export const RECORDER = '<script>var started = []; function onStarted(tag) { started.push(tag); }</script>';
export const HEAD = `<!doctype html>${RECORDER}${OURS}<style>body { margin: 0 }</style>`;

/** The real swfobject 2.2. Its npm build ends by assigning to `module.exports`. */
export const SWFOBJECT_2_2 =
  '<script>var module = {}</script><script src="/npm/swfobject/index.js"></script>';

export const tagged = (tag) => `${MOVIE}?tag=${tag}`;

/** Waits until exactly these movies have started, each as often as it is listed. */
export async function expectStarted(page, tags) {
  await expect
    .poll(async () => (await page.evaluate('started.join()')).split(',').sort())
    .toEqual([...tags].sort());
}

/** A green banner of 400 by 200 that fades in. With its presentor.swf missing, it plays natively. */
export const BANNER_FILES = {
  'contents.xml': xml(
    slide(image('green.png', { intime: 0.2, inALPHA: 0 }) + text('Caf&#233; &amp; <![CDATA[<b>bar</b>]]>')),
  ),
  'green.png': solidPng(400, 200, GREEN),
};
