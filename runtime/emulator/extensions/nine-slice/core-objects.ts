import type { CoreFunctions } from '../../core/core-functions.js';
import {
  ENGINE_BOUNDS,
  MATRIX_SIZE,
  NO_MASKER,
  NO_RECTANGLE,
  ObjectBase as Base,
  RECTANGLE_SIZE,
  RenderContext,
  TransformStack as Stack,
} from '../../core/layout.js';
import type { Box, Matrix } from './slices.js';

const TWIPS = 20;

/** What an object is cut by: the first word of its masker, and its optional scrollRect. */
export type Masks = readonly number[];
export const NO_MASKS: Masks = [NO_MASKER, 0, 0, 0, 0, 0];
export const ONE_PIXEL_MASK: Masks = [NO_MASKER, 1, 0, TWIPS, 0, TWIPS];

/** Reads and writes display objects and the drawing state, by their addresses. */
export class CoreObjects {
  readonly #core: CoreFunctions;
  #cachedView: DataView;

  constructor(core: CoreFunctions) {
    this.#core = core;
    this.#cachedView = new DataView(core.bytes().buffer);
  }

  gridOf(object: number): Box | undefined {
    return this.#word(object + Base.ScalingGrid) === NO_RECTANGLE
      ? undefined
      : this.#box(object + Base.ScalingGrid);
  }

  matrixOf(object: number): Matrix {
    return this.#matrix(object + Base.Matrix);
  }

  boundsOf(kind: number, object: number, matrix: Matrix): Box {
    return this.#core.withCopy(new Uint8Array(MATRIX_SIZE + RECTANGLE_SIZE), (address) => {
      this.#setMatrix(address, matrix);
      this.withMasks(object, NO_MASKS, () =>
        this.#core.get('boundsOfObject')(address + MATRIX_SIZE, kind, object, address, ENGINE_BOUNDS),
      );
      return this.#box(address + MATRIX_SIZE);
    });
  }

  withMasks(object: number, masks: Masks, action: () => unknown): void {
    const addresses = [Base.Masker, ...[0, 4, 8, 12, 16].map((offset) => Base.ScrollRect + offset)];
    const write = (words: Masks): void =>
      words.forEach((word, index) => this.#view.setInt32((object + addresses[index]!) >>> 0, word, true));
    const before = addresses.map((offset) => this.#word(object + offset));
    write(masks);
    action();
    write(before);
  }

  isDrawingMask(context: number): boolean {
    return this.#word(context + RenderContext.MaskersInProgress) > 0;
  }

  /** From the coordinates of what is being drawn to the screen's. */
  currentMatrix(context: number): Matrix {
    return this.#matrix(this.#currentMatrixAddress(context));
  }

  setCurrentMatrix(context: number, matrix: Matrix): void {
    this.#setMatrix(this.#currentMatrixAddress(context), matrix);
  }

  #currentMatrixAddress(context: number): number {
    const stack = this.#word(context + RenderContext.TransformStack);
    return (
      this.#word(stack + Stack.Items) +
      (this.#word(stack + Stack.Length) - 1) * Stack.ItemSize +
      Stack.MatrixInItem
    );
  }

  /** Growing the memory empties the old buffer. */
  get #view(): DataView {
    if (this.#cachedView.buffer.byteLength === 0) this.#cachedView = new DataView(this.#core.bytes().buffer);
    return this.#cachedView;
  }

  #word(address: number): number {
    return this.#view.getInt32(address >>> 0, true);
  }

  #box(address: number): Box {
    const side = (index: number): number => this.#word(address + 4 * index) / TWIPS;
    return [
      [side(0), side(1)],
      [side(2), side(3)],
    ];
  }

  #matrix(address: number): Matrix {
    const factor = (index: number): number => this.#view.getFloat32((address + 4 * index) >>> 0, true);
    const shift = (index: number): number => this.#word(address + 4 * index) / TWIPS;
    return [factor(0), factor(1), factor(2), factor(3), shift(4), shift(5)];
  }

  #setMatrix(address: number, matrix: Matrix): void {
    matrix.forEach((value, index) => {
      const at = (address + 4 * index) >>> 0;
      if (index < 4) this.#view.setFloat32(at, value, true);
      else this.#view.setInt32(at, Math.round(value * TWIPS), true);
    });
  }
}
