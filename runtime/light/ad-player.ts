// The script of an ad zip that holds a recording. It is not among the web files.
import { isTabHidden, watchVisibility } from '../visibility.js';
import { areasAt, frameAfter, type LinkArea, STAND_IN_URL } from './format.js';
import { LinkLayer } from './link-layer.js';
import { type CellChange, FULL_MIX, placeOf, type SheetBanner, TILE, unpackSteps } from './sheet-format.js';

const box = document.getElementById('ad')!;
const banner = JSON.parse(document.getElementById('recording')!.textContent) as SheetBanner;
const { width, height, frameRate, links } = banner;
const steps = unpackSteps(banner.steps);
const columns = Math.ceil(width / TILE);
const canvas = Object.assign(document.createElement('canvas'), { width, height });
const context = canvas.getContext('2d', { alpha: false })!;
let sheets: HTMLImageElement[][] = [];
let nextStep = 0;

// An ad server may set this at any time.
const clickTag = (): string => (window as { clickTag?: string }).clickTag ?? '';
const readsClickTag = links.some(({ areas }) => areas.some(({ url }) => url === STAND_IN_URL));
const linkLayer = new LinkLayer(banner, ({ url, target }) => {
  const isTagged = clickTag() && (!readsClickTag || url === shownTag);
  window.open(isTagged ? clickTag() : url, isTagged ? '_blank' : target || '_self');
});
let shownTag = '';

/** A movie that reads no clickTAG has it laid over all its own links. */
function showLinks(frame: number): void {
  const url = (shownTag = clickTag());
  const whole: LinkArea = { url, target: '_blank', rects: [[0, 0, width, height]] };
  const own = areasAt(links, frame).map((area) => (area.url === STAND_IN_URL ? { ...area, url } : area));
  linkLayer.show(url && !readsClickTag ? [whole] : own.filter((area) => area.url));
}

function drawTile(tile: number, cell: number, alpha: number): void {
  const { kind, sheet, left, top } = placeOf(tile);
  const [x, y] = [(cell % columns) * TILE, Math.floor(cell / columns) * TILE];
  context.globalAlpha = alpha;
  context.drawImage(sheets[kind]![sheet]!, left, top, TILE, TILE, x, y, TILE, TILE);
}

function drawFrame(frame: number): void {
  if (nextStep > 0 && steps[nextStep - 1]!.frame > frame) nextStep = 0;
  const due = new Map<number, CellChange>();
  for (; nextStep < steps.length && steps[nextStep]!.frame <= frame; nextStep++)
    for (const change of steps[nextStep]!.changes) due.set(change.cell, change);
  for (const { cell, under, over, mix } of due.values()) {
    drawTile(under, cell, 1);
    if (mix) drawTile(over, cell, mix / FULL_MIX);
  }
  showLinks(frame);
}

function play(): void {
  let played = 0;
  let last: number | undefined;
  let isWaiting = false;
  const onFrame = (now: number): void => {
    isWaiting = false;
    if (!visibility.inView || isTabHidden()) return void (last = undefined);
    const before = Math.floor(played);
    played += ((now - (last ?? now)) / 1000) * frameRate;
    last = now;
    if (Math.floor(played) !== before) drawFrame(frameAfter(banner, Math.floor(played)));
    if (played < banner.frames || banner.loopFrom !== undefined) wait();
  };
  const wait = (): void => {
    if (!isWaiting) requestAnimationFrame(onFrame);
    isWaiting = true;
  };
  const resume = (): void => {
    last = undefined;
    wait();
  };
  const visibility = watchVisibility(box, resume, new AbortController().signal);
  drawFrame(0);
  box.querySelector('img')!.replaceWith(canvas);
}

async function loadSheet(src: string): Promise<HTMLImageElement> {
  const image = Object.assign(new Image(), { src });
  await image.decode();
  return image;
}

// The backup picture shows until the sheets have come, and stays if they do not or if nothing may move.
box.append(linkLayer.element);
showLinks(banner.stillFrame);
if (!matchMedia('(prefers-reduced-motion: reduce)').matches)
  void Promise.all(banner.sheets.map((files) => Promise.all(files.map(loadSheet)))).then((loaded) => {
    sheets = loaded;
    play();
  });
