import type { Zoom } from '../player-types.js';
import { lengthWhenShown } from './hidden-size.js';
import styles from './player.css';

/** A zoomed movie is drawn whole at the larger size, up to this many pixels a side. */
const MAX_ZOOMED_CANVAS = 4096;

/** Old pages shrink movies that only play sound, upload or store data to about this size. */
export const TINY_PIXELS = 10;

let sheet: CSSStyleSheet | undefined;

/** The element that holds a movie's canvas, out of reach of the page's CSS. */
export class PlayerView {
  readonly element = document.createElement('afterflash-player');
  readonly root = this.element.attachShadow({ mode: 'open', delegatesFocus: true });
  readonly stage = document.createElement('div');
  #resolution = 1;
  #zoom = 1;
  #cssZoom = 1;
  #size: { width?: number; height?: number } = {};
  /** For a hidden movie whose styles give no size. */
  ownSize = { width: 1, height: 1 };
  /** False while `display: none` hides the movie. */
  displayed = false;

  constructor(container: HTMLElement, onResize: () => void, signal: AbortSignal) {
    if (!sheet) {
      sheet = new CSSStyleSheet();
      sheet.replaceSync(styles);
    }
    this.root.adoptedStyleSheets = [sheet];
    this.stage.className = 'stage';
    this.stage.tabIndex = -1;
    this.root.append(this.stage);
    container.appendChild(this.element);
    this.#measure();

    const observer = new ResizeObserver(() => {
      this.#measure();
      onResize();
    });
    // Only this box changes with CSS `zoom`. Safari has neither.
    observer.observe(this.element, 'currentCSSZoom' in container ? { box: 'device-pixel-content-box' } : {});
    this.#showFocusAfterTab(signal);
    signal.addEventListener('abort', () => {
      observer.disconnect();
      this.element.remove();
    });
  }

  get width(): number {
    return this.#size.width ?? this.ownSize.width;
  }

  get height(): number {
    return this.#size.height ?? this.ownSize.height;
  }

  get pixelRatio(): number {
    const ratio = window.devicePixelRatio * this.#resolution * this.#cssZoom;
    const room = MAX_ZOOMED_CANVAS / (ratio * Math.max(this.width, this.height));
    return ratio * Math.max(Math.min(this.#zoom, room), 1);
  }

  get focused(): boolean {
    const { activeElement } = this.root;
    return activeElement !== null && !activeElement.closest('.menu, .sound-hint');
  }

  /** Where an event is on the canvas, in the pixels that `width` and `height` count. */
  pointOf(event: MouseEvent): { x: number; y: number } {
    if (this.#cssZoom === 1) return { x: event.offsetX, y: event.offsetY };
    // Browsers disagree on whether offsets include CSS `zoom`.
    const { left, top, width, height } = this.stage.querySelector('canvas')!.getBoundingClientRect();
    return {
      x: ((event.clientX - left) * this.width) / width,
      y: ((event.clientY - top) * this.height) / height,
    };
  }

  /** Tab moves on from the focused element, which may be the hidden field of `VirtualKeyboard`. */
  prepareToTabOut(): void {
    this.stage.focus({ preventScroll: true });
  }

  setResolution(factor: number): void {
    this.#resolution = factor;
  }

  /** Draws up to `factor` times as many pixels each way while `draw` runs, and never the same number. */
  withMoreDetail(factor: number, draw: () => void): void {
    const resolution = this.#resolution;
    const room = MAX_ZOOMED_CANVAS / (this.pixelRatio * Math.max(this.width, this.height));
    this.#resolution *= Math.min(factor, room === 1 ? 0.99 : room);
    try {
      draw();
    } finally {
      this.#resolution = resolution;
    }
  }

  setZoom({ scale, left, top }: Zoom): void {
    this.#zoom = scale;
    const transform = `scale(${scale}) translate(${-100 * left}%, ${-100 * top}%)`;
    this.stage.style.setProperty('--afterflash-zoom', transform);
    this.stage.classList.toggle('zoomed', scale > 1);
  }

  /** Not `:focus-visible`, which would outline a game as soon as it is played with keys. */
  #showFocusAfterTab(signal: AbortSignal): void {
    const { classList } = this.stage;
    let tabbing = false;
    const onInput = (event: Event): void => {
      tabbing = (event as KeyboardEvent).key === 'Tab' && !this.focused;
      classList.remove('tabbed-to');
    };
    for (const type of ['keydown', 'pointerdown'])
      window.addEventListener(type, onInput, { capture: true, signal });
    this.stage.addEventListener('focus', () => classList.toggle('tabbed-to', tabbing), { signal });
  }

  /** A hidden movie keeps its last size, or takes the one that it will have: its scripts may measure only once. */
  #measure(): void {
    const { element } = this;
    const { clientWidth, clientHeight } = element;
    this.displayed = element.getClientRects().length > 0;
    if (clientWidth > 0 && clientHeight > 0) {
      this.#size = { width: clientWidth, height: clientHeight };
      this.#cssZoom = element.currentCSSZoom ?? 1;
      return;
    }
    for (const side of ['width', 'height'] as const) {
      const length = this.displayed ? 1 : lengthWhenShown(element, side);
      if (length !== undefined) this.#size[side] ??= Math.max(Math.round(length), 1);
    }
  }
}
