import { type Cell, regionsOf } from '../regions.js';
import type { Point } from '../protocol.js';

/** Far from anything that a movie has drawn. */
const AWAY = { x: -10_000, y: -10_000 };
/** The pointer tries about this many places, and no closer together than `MIN_SPACING` pixels. */
const PLACES = 2500;
const MIN_SPACING = 4;

/** A visitor's pointer on an emulated movie. Points are in the stage's CSS pixels. */
export class Pointer {
  readonly #stage: HTMLElement;

  constructor(stage: HTMLElement) {
    this.#stage = stage;
  }

  click(at: Point): void {
    this.#send(at, 'pointerenter', 'pointermove', 'pointerdown', 'pointerup');
  }

  leave(): void {
    this.#send(AWAY, 'pointermove', 'pointerleave');
  }

  /** A point in each place where the pointer becomes a hand. The movie sees the pointer pass. */
  findButtons(): Point[] {
    const { clientWidth: width, clientHeight: height } = this.#stage;
    const spacing = Math.max(Math.round(Math.sqrt((width * height) / PLACES)), MIN_SPACING);
    const pointOf = ([column, row]: Cell): Point => ({
      x: Math.floor((column + 0.5) * spacing),
      y: Math.floor((row + 0.5) * spacing),
    });
    const hands: Cell[] = [];
    this.#send(AWAY, 'pointerenter');
    for (let row = 0; (row + 0.5) * spacing < height; row++) {
      for (let column = 0; (column + 0.5) * spacing < width; column++) {
        this.#send(pointOf([column, row]), 'pointermove');
        if (this.#canvas()?.style.cursor === 'pointer') hands.push([column, row]);
      }
    }
    this.leave();
    return regionsOf(hands).map(pointOf);
  }

  /** Undefined once the movie is gone. */
  #canvas(): HTMLCanvasElement | undefined {
    return this.#stage.querySelector('afterflash-player')?.shadowRoot!.querySelector('canvas') ?? undefined;
  }

  #send({ x, y }: Point, ...types: string[]): void {
    const init = { clientX: x, clientY: y, pointerId: 1, pointerType: 'mouse', isPrimary: true };
    for (const type of types) this.#canvas()?.dispatchEvent(new PointerEvent(type, init));
  }
}
