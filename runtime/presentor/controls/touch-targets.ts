// A banner shrinks as a whole on a phone, and its controls with it. This makes them large enough for a finger again.
import { addStyles } from '../../style-sheets.js';
import { growthForFingers, scaledViewport } from '../../touch-screen.js';
import { type Box, freePlace } from './free-place.js';
import styles from './touch-targets.css';

/** As in video-controls.css. */
const VIDEO_BUTTON_PIXELS = 28;
/** The clear space around a round button, as a share of its size. */
const GAP = 0.08;
/** Rows of slide buttons that would cover more of the banner's height become one row that scrolls. */
const MAX_MENU_SHARE = 0.5;

function growMenu(menu: HTMLElement, canvas: HTMLElement, scale: number): void {
  const sides = [...menu.querySelectorAll<HTMLElement>('.pick')].map((pick) => {
    // Under `zoom`, an element measures itself in its own, larger pixels.
    const { width, height } = getComputedStyle(pick);
    return Math.min(parseFloat(width), parseFloat(height));
  });
  const growth = growthForFingers(Math.min(...sides) * scale);
  menu.style.setProperty('--grow', growth.toFixed(2));
  menu.classList.toggle('grown', growth > 1);
  menu.classList.remove('one-row');
  menu.classList.toggle('one-row', growth > 1 && menu.offsetHeight > canvas.offsetHeight * MAX_MENU_SHARE);
}

/** Grows each round button where it stands, and moves it only as far as the edges and the other controls demand. */
function growDiscs(canvas: HTMLElement, scale: number): void {
  const area = canvas.getBoundingClientRect();
  const taken: Box[] = [...canvas.querySelectorAll('.pick')].map((pick) => pick.getBoundingClientRect());
  // Those that show only on focus choose last.
  const discs = [':not(.on-focus)', '.on-focus'].flatMap((kind) => [
    ...canvas.querySelectorAll<HTMLElement>(`:scope > button.disc${kind}`),
  ]);
  for (const disc of discs) {
    disc.style.transform = '';
    const own = disc.getBoundingClientRect();
    const growth = growthForFingers(own.width);
    const size = own.width * growth * (1 + 2 * GAP);
    const wanted = { x: own.x + (own.width - size) / 2, y: own.y + (own.height - size) / 2 };
    const place = growth > 1 ? freePlace({ ...wanted, width: size, height: size }, area, taken) : own;
    taken.push(place);
    if (growth === 1) continue;
    const shift = `${(place.x - wanted.x) / scale}px, ${(place.y - wanted.y) / scale}px`;
    disc.style.transform = `translate(${shift}) scale(${growth})`;
  }
}

/** Keeps a banner's controls at 24 pixels or more on the screen, as the banner resizes and the visitor zooms. */
export function keepTargetsLarge(frame: HTMLElement, canvas: HTMLElement, signal: AbortSignal): void {
  if (signal.aborted) return;
  const menu = canvas.querySelector<HTMLElement>('.menu');
  let request = 0;
  const grow = (): void => {
    const scale = canvas.getBoundingClientRect().width / canvas.offsetWidth;
    // A hidden banner has no size.
    if (!(scale > 0)) return;
    canvas.style.setProperty('--grow-video', String(growthForFingers(VIDEO_BUTTON_PIXELS * scale)));
    if (menu) growMenu(menu, canvas, scale);
    growDiscs(canvas, scale);
  };
  // A change of size made inside a ResizeObserver's callback would raise an error on the window.
  const growSoon = (): void => {
    cancelAnimationFrame(request);
    request = requestAnimationFrame(grow);
  };
  addStyles(frame.getRootNode() as ShadowRoot, styles);
  const sizes = new ResizeObserver(growSoon);
  // A slide's button changes size when its thumbnail arrives.
  for (const element of [frame, ...canvas.querySelectorAll('.pick')]) sizes.observe(element);
  scaledViewport().addEventListener('resize', growSoon, { signal });
  signal.addEventListener('abort', () => sizes.disconnect());
}
