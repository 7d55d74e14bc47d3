import { GL } from './gl.js';
import type { Attachment, Image } from './surface.js';

/** Attaches surfaces as wgpu does: to a framebuffer that is emptied before each pass, and to another for copies. */
export class Framebuffers {
  readonly #gl: WebGL2RenderingContext;
  #drawing: WebGLFramebuffer;
  #spare: WebGLFramebuffer;
  readonly #copying: WebGLFramebuffer;

  constructor(gl: WebGL2RenderingContext) {
    this.#gl = gl;
    this.#drawing = gl.createFramebuffer();
    this.#spare = gl.createFramebuffer();
    this.#copying = gl.createFramebuffer();
  }

  /** The target may be the depth or stencil buffer itself. */
  drawTo(target: Image, stencil: Attachment | undefined): void {
    const gl = this.#gl;
    gl.bindFramebuffer(gl.DRAW_FRAMEBUFFER, this.#drawing);
    for (const point of [gl.DEPTH_STENCIL_ATTACHMENT, gl.COLOR_ATTACHMENT0])
      gl.framebufferTexture2D(gl.DRAW_FRAMEBUFFER, point, gl.TEXTURE_2D, null, 0);
    if (target.surface !== stencil?.surface) this.#attach(gl.DRAW_FRAMEBUFFER, gl.COLOR_ATTACHMENT0, target);
    if (stencil) this.#attach(gl.DRAW_FRAMEBUFFER, stencil.point, stencil);
  }

  /** Prepares a blit from what `drawTo` was last given. */
  resolveTo(target: Image): void {
    const gl = this.#gl;
    gl.bindFramebuffer(gl.READ_FRAMEBUFFER, this.#drawing);
    gl.bindFramebuffer(gl.DRAW_FRAMEBUFFER, this.#copying);
    this.#attach(gl.DRAW_FRAMEBUFFER, gl.COLOR_ATTACHMENT0, target);
    // In Chromium's software WebGL, a clear through the same framebuffer also wipes what has just been resolved.
    [this.#drawing, this.#spare] = [this.#spare, this.#drawing];
  }

  readFrom(source: Image): void {
    const gl = this.#gl;
    gl.bindFramebuffer(gl.READ_FRAMEBUFFER, this.#copying);
    this.#attach(gl.READ_FRAMEBUFFER, gl.COLOR_ATTACHMENT0, source);
  }

  release(): void {
    for (const framebuffer of [this.#drawing, this.#spare, this.#copying])
      this.#gl.deleteFramebuffer(framebuffer);
  }

  #attach(target: number, point: number, { surface, face, level }: Image): void {
    if (face === GL.RENDERBUFFER) this.#gl.framebufferRenderbuffer(target, point, face, surface.handle);
    else this.#gl.framebufferTexture2D(target, point, face, surface.handle, level);
  }
}
