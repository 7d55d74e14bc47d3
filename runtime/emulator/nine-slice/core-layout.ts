// Where this build of the core keeps what nine-slice drawing reads. The compiler chose these offsets. To find them in
// another build, read the code of `apply_standard_mask_and_scroll`, `set_scale9grid` and
// `local_to_global_matrix_without_own_scroll_rect`. Checked by "a symbol with a scaling grid keeps its corners".
import type { CoreFunctions } from '../core/core-functions.js';
import type { Box, Matrix } from './slices.js';

// `DisplayObject` and `DisplayObjectBase`: https://github.com/ruffle-rs/ruffle/blob/master/core/src/display_object.rs
export const Kind = { Graphic: 6, MorphShape: 7, MovieClip: 8 } as const;
const Base = { ScalingGrid: 64, Matrix: 160, Masker: 216, ScrollRect: 276 } as const;
const NO_MASKER = -1;
const NO_RECTANGLE = 0x7ffffff;
const ENGINE_BOUNDS = 0;

// `RenderContext`: https://github.com/ruffle-rs/ruffle/blob/master/core/src/context.rs
const Context = { MaskersInProgress: 12, TransformStack: 44 } as const;

// https://github.com/ruffle-rs/ruffle/blob/master/render/src/transform.rs
const Stack = { Items: 4, Length: 8 } as const;
const Transform = { Size: 72, Matrix: 32 } as const;

const TWIPS = 20;
const MATRIX_SIZE = 24;
const RECTANGLE_SIZE = 16;

/** What an object is cut by: the first word of its masker, and its optional scrollRect. */
export type Masks = readonly number[];
export const NO_MASKS: Masks = [NO_MASKER, 0, 0, 0, 0, 0];
export const ONE_PIXEL_MASK: Masks = [NO_MASKER, 1, 0, TWIPS, 0, TWIPS];

/** Reads and writes display objects and the drawing state, by their addresses. */
export class CoreLayout {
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
    return this.#word(context + Context.MaskersInProgress) > 0;
  }

  /** From the coordinates of what is being drawn to the screen's. */
  currentMatrix(context: number): Matrix {
    return this.#matrix(this.#currentMatrixAddress(context));
  }

  setCurrentMatrix(context: number, matrix: Matrix): void {
    this.#setMatrix(this.#currentMatrixAddress(context), matrix);
  }

  #currentMatrixAddress(context: number): number {
    const stack = this.#word(context + Context.TransformStack);
    return (
      this.#word(stack + Stack.Items) +
      (this.#word(stack + Stack.Length) - 1) * Transform.Size +
      Transform.Matrix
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
