import { create, px, round, setStyle, setStyles } from '../../dom.js';

/** How far apart the markers lie. Further than a pixel, so that the browser's rounding does not matter. */
const MARKER_DISTANCE = 1000;
/** Below this area scale, the item's transform is too close to zero to invert. */
const MIN_AREA = 0.0004;
const MAX_PIXELS = 8_000_000;

/** The size of the banner that holds an element, in the document's pixels. Known also while it is hidden. */
export function stageSize(element: HTMLElement): { width: number; height: number } {
  const { width, height } = getComputedStyle(element.closest('.canvas')!);
  return { width: Math.round(parseFloat(width)) || 1, height: Math.round(parseFloat(height)) || 1 };
}

/**
 * A box that covers the banner, wherever its item is. The movie is moved inside it instead, as Flash moved a Loader
 * on the stage: so nothing is clipped, it is sharp at any scale, and the canvas never changes size.
 */
export class StageLayer {
  readonly box: HTMLElement;
  readonly width: number;
  readonly height: number;
  readonly #stage: HTMLElement;
  readonly #markers: HTMLElement[];

  /** `origin` is in a slide, under any transforms. */
  constructor(origin: HTMLElement) {
    this.#stage = origin.closest<HTMLElement>('.slide')!;
    ({ width: this.width, height: this.height } = stageSize(origin));
    this.#markers = ['', 'left', 'top'].map((side) => {
      const marker = create('div', 'layer', origin);
      setStyles(marker, { width: 0, height: 0, ...(side && { [side]: px(MARKER_DISTANCE) }) });
      return marker;
    });
    this.box = create('div', 'layer', origin);
    setStyles(this.box, { width: px(this.width), height: px(this.height) });
  }

  /**
   * Undoes the item's transform, so that the box covers the banner. Returns that transform, and the
   * resolution to draw at.
   */
  pin(): { matrix: DOMMatrix; resolution: number } | undefined {
    const stage = this.#stage.getBoundingClientRect();
    const [origin, across, down] = this.#markers.map((marker) =>
      this.#locate(marker.getBoundingClientRect(), stage),
    ) as [DOMPoint, DOMPoint, DOMPoint];
    const unit = (to: number, from: number): number => round((to - from) / MARKER_DISTANCE, 1e5);
    const matrix = new DOMMatrix([
      unit(across.x, origin.x),
      unit(across.y, origin.y),
      unit(down.x, origin.x),
      unit(down.y, origin.y),
      round(origin.x, 100),
      round(origin.y, 100),
    ]);
    const area = Math.abs(matrix.a * matrix.d - matrix.b * matrix.c);
    if (!Number.isFinite(area) || area < MIN_AREA) return undefined;
    setStyle(this.box, 'transform', matrix.inverse().toString());
    const finest = Math.sqrt(MAX_PIXELS / (this.width * this.height)) / devicePixelRatio;
    const shown = Math.max(stage.width / this.width, stage.height / this.height);
    return { matrix, resolution: Math.min(round(shown) || 1, finest) };
  }

  /** A point of the viewport, in the box's own pixels. */
  pointAt(x: number, y: number): DOMPoint {
    return this.#locate({ x, y }, this.#stage.getBoundingClientRect());
  }

  #locate({ x, y }: { x: number; y: number }, stage: DOMRect): DOMPoint {
    return new DOMPoint(
      ((x - stage.x) * this.width) / stage.width,
      ((y - stage.y) * this.height) / stage.height,
    );
  }
}
