import { GL } from './gl.js';
import { Hash } from './hash.js';
import { NOWHERE, type Rect, rectAt } from '../../graphics/rect.js';

/** Textures are created and filled on a unit that no program reads. WebGL 2 has at least 32. */
const SPARE_TEXTURE_UNIT = 31;

interface Storage {
  /** `TEXTURE_2D`, `TEXTURE_CUBE_MAP` or `RENDERBUFFER`. */
  kind: number;
  format: number;
  width: number;
  height: number;
  levels: number;
  samples: number;
}

/** One picture of a surface: a level of a texture, or of one face of a cube map. */
export interface Image {
  surface: Surface;
  face: number;
  level: number;
}

/** A depth or stencil buffer, and where it is attached. */
export interface Attachment extends Image {
  point: number;
}

/** What the core gets in place of a texture or a renderbuffer. GPU memory is allocated on first use. */
export class Surface {
  readonly #gl: WebGL2RenderingContext;
  storage: Storage = { kind: GL.TEXTURE_2D, format: 0, width: 0, height: 0, levels: 0, samples: 0 };
  rect = NOWHERE;
  /** A hash of its size and format. */
  shape = 0;
  /** A hash of the pixels that it would hold if all that is recorded were carried out. */
  content = 0;
  /** A hash of the pixels that it holds on the GPU now. */
  drawnContent = 0;
  /** Outside this, every pixel is zero. */
  painted: Rect = NOWHERE;
  /** Known to have no translucent pixel. */
  opaque = false;
  /** It serves only to put a frame together, and nothing reads it after that frame. */
  temporary = false;
  deleted = false;
  readonly parameters = new Map<number, number>();
  #allocated: WebGLTexture | WebGLRenderbuffer | undefined;

  constructor(gl: WebGL2RenderingContext) {
    this.#gl = gl;
  }

  define(storage: Storage): void {
    const { kind, format, width, height, levels, samples } = storage;
    this.storage = storage;
    this.rect = rectAt(0, 0, width, height);
    this.shape = new Hash().add(kind).add(format).add(width).add(height).add(levels).add(samples).value;
    this.content = this.drawnContent = this.shape;
  }

  /** Whether it is one picture, without further faces or levels. */
  get plain(): boolean {
    return this.storage.levels === 1 && this.storage.kind !== this.#gl.TEXTURE_CUBE_MAP;
  }

  get handle(): WebGLTexture | WebGLRenderbuffer {
    return (this.#allocated ??=
      this.storage.kind === GL.RENDERBUFFER ? this.#createRenderbuffer() : this.#createTexture());
  }

  /** Makes this the texture that `texSubImage2D` and the like will change. */
  select(handle = this.handle): void {
    this.#gl.activeTexture(this.#gl.TEXTURE0 + SPARE_TEXTURE_UNIT);
    this.#gl.bindTexture(this.storage.kind, handle);
  }

  setParameter(name: number, value: number): void {
    this.parameters.set(name, value);
    if (!this.#allocated) return;
    this.select();
    this.#gl.texParameteri(this.storage.kind, name, value);
  }

  release(): void {
    const gl = this.#gl;
    const allocated = this.#allocated;
    if (!allocated) return;
    if (this.storage.kind === GL.RENDERBUFFER) gl.deleteRenderbuffer(allocated);
    else gl.deleteTexture(allocated);
  }

  #createRenderbuffer(): WebGLRenderbuffer {
    const gl = this.#gl;
    const { format, width, height, samples } = this.storage;
    const renderbuffer = gl.createRenderbuffer();
    gl.bindRenderbuffer(gl.RENDERBUFFER, renderbuffer);
    gl.renderbufferStorageMultisample(gl.RENDERBUFFER, samples, format, width, height);
    return renderbuffer;
  }

  #createTexture(): WebGLTexture {
    const gl = this.#gl;
    const { kind, format, width, height, levels } = this.storage;
    const texture = gl.createTexture();
    this.select(texture);
    for (const [name, value] of this.parameters) gl.texParameteri(kind, name, value);
    gl.texStorage2D(kind, levels, format, width, height);
    return texture;
  }
}
