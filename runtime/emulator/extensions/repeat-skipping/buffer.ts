import type { Rect } from '../../graphics/rect.js';

let contentCount = 0;

/** What a buffer held at one moment. It reaches the GPU only if a draw that uses it is carried out. */
export class BufferContent {
  readonly id = ++contentCount;
  readonly view: DataView;
  /** A recorded draw refers to these bytes, so they must not change. */
  inUse = false;
  /** What has been worked out about the meshes in these vertices. */
  geometries: Map<string, Geometry> | undefined;
  #uploaded: WebGLBuffer | undefined;

  constructor(readonly bytes: Uint8Array) {
    this.view = new DataView(bytes.buffer);
  }

  /** May change what is bound to `target`. */
  handle(gl: WebGL2RenderingContext, target: number): WebGLBuffer {
    if (!this.#uploaded) {
      this.#uploaded = gl.createBuffer();
      gl.bindBuffer(target, this.#uploaded);
      gl.bufferData(target, this.bytes, gl.STATIC_DRAW);
    }
    return this.#uploaded;
  }

  release(gl: WebGL2RenderingContext): void {
    if (this.#uploaded) gl.deleteBuffer(this.#uploaded);
    this.#uploaded = undefined;
  }
}

/** What the core gets in place of a `WebGLBuffer`. */
export class RecordedBuffer {
  content = new BufferContent(new Uint8Array());
  /** Once pixels have been read into the buffer, its bytes are here and no longer in `content`. */
  readBack: WebGLBuffer | undefined;

  /** Returns the content that this replaces, if a draw refers to it. */
  write(offset: number, bytes: Uint8Array): BufferContent | undefined {
    const replaced = this.content.inUse ? this.content : undefined;
    if (replaced) this.content = new BufferContent(replaced.bytes.slice());
    this.content.bytes.set(bytes, offset);
    return replaced;
  }
}

/** A mesh's first attribute is taken for a position, and its second for a colour or a texture coordinate. */
export interface Geometry {
  hash: number;
  bounds: Rect;
  /** Two triangles that fill `bounds`. */
  isRectangle: boolean;
  /** The second attribute is a colour whose alpha is 1 everywhere. */
  isOpaque: boolean;
  /** There is no second attribute, or it equals the position. */
  uvIsPosition: boolean;
}
