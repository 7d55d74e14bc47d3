import type { Zoom } from '../player-types.js';
import styles from './player.css';

/** A zoomed movie is drawn whole at the larger size, up to this many pixels a side. */
const LARGEST_ZOOMED_CANVAS = 4096;

let sheet: CSSStyleSheet | undefined;

/** The element that holds a movie's canvas, out of reach of the page's CSS. */
export class PlayerView {
  readonly element = document.createElement('afterflash-player');
  readonly root = this.element.attachShadow({ mode: 'open', delegatesFocus: true });
  readonly stage = document.createElement('div');
  private resolution = 1;
  private zoom = 1;
  private size = { width: 1, height: 1 };

  constructor(container: HTMLElement, onResize: () => void, signal: AbortSignal) {
    if (!sheet) {
      sheet = new CSSStyleSheet();
      sheet.replaceSync(styles);
    }
    this.root.adoptedStyleSheets = [sheet];
    this.stage.className = 'stage';
    this.root.append(this.stage);
    container.appendChild(this.element);
    this.measure();

    const observer = new ResizeObserver(() => {
      this.measure();
      onResize();
    });
    observer.observe(this.element);
    signal.addEventListener('abort', () => {
      observer.disconnect();
      this.element.remove();
    });
  }

  get width(): number {
    return this.size.width;
  }

  get height(): number {
    return this.size.height;
  }

  get pixelRatio(): number {
    const ratio = window.devicePixelRatio * this.resolution;
    const room = LARGEST_ZOOMED_CANVAS / (ratio * Math.max(this.width, this.height));
    return ratio * Math.max(Math.min(this.zoom, room), 1);
  }

  setResolution(factor: number): void {
    this.resolution = factor;
  }

  setZoom({ scale, left, top }: Zoom): void {
    this.zoom = scale;
    const transform = `scale(${scale}) translate(${-100 * left}%, ${-100 * top}%)`;
    this.stage.style.setProperty('--afterflash-zoom', transform);
    this.stage.classList.toggle('zoomed', scale > 1);
  }

  /** A hidden movie keeps its last size, so that its scripts see no stage of zero pixels. */
  private measure(): void {
    const { clientWidth, clientHeight } = this.element;
    if (clientWidth > 0 && clientHeight > 0) this.size = { width: clientWidth, height: clientHeight };
  }
}
