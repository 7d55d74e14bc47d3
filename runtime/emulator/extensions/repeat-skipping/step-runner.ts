import type { BufferContent } from './buffer.js';
import type { DrawSettings } from './draw-settings.js';
import type { Framebuffers } from './framebuffers.js';
import type { Attribute } from './geometry.js';
import type { Step } from './needed-steps.js';
import type { BoundTexture, Clear, Copy, DrawCall, Pass, UniformRange } from './operation.js';
import type { Program } from './program.js';
import { area, intersection, overlaps, type Rect, type Region, sameRect } from '../../graphics/rect.js';
import type { Attachment, Image } from './surface.js';

/** Software WebGL fills a quarter faster without blending. For a smaller shape, switching it off costs more. */
const MIN_UNBLENDED_PIXELS = 10_000;

function sameImage(a: Image, b: Image | undefined): boolean {
  return a.surface === b?.surface && a.face === b.face && a.level === b.level;
}

function sameAttribute(a: Attribute, b: Attribute): boolean {
  return (
    a.content === b.content &&
    a.offset === b.offset &&
    a.stride === b.stride &&
    a.size === b.size &&
    a.type === b.type &&
    a.normalized === b.normalized
  );
}

/**
 * Carries out one batch of steps in the real context, and sets no state twice. It assumes nothing about the state
 * that it finds, because other movies may share the context.
 */
export class StepRunner {
  readonly #gl: WebGL2RenderingContext;
  readonly #framebuffers: Framebuffers;
  #target: Image | undefined;
  #stencil: Attachment | undefined;
  #settings: DrawSettings | undefined;
  readonly #settingTexts = new Map<string, string>();
  #blending: boolean | undefined;
  #scissor: Rect | undefined;
  #viewport: Rect | undefined;
  #program: Program | undefined;
  #indices: BufferContent | undefined;
  #attributes: readonly Attribute[] = [];
  readonly #uniforms: UniformRange[] = [];
  readonly #textures: BoundTexture[] = [];

  constructor(gl: WebGL2RenderingContext, framebuffers: Framebuffers) {
    this.#gl = gl;
    this.#framebuffers = framebuffers;
  }

  run(steps: readonly Step[]): void {
    const gl = this.#gl;
    for (const { operation, region } of steps) {
      if (operation.kind === 'draw') {
        const { mode, count, indexType, indexOffset } = operation.call.mesh;
        this.#begin(operation);
        const { settings, opaque, bounds } = operation;
        this.#setBlending(settings.blends && !(opaque && area(bounds) >= MIN_UNBLENDED_PIXELS));
        this.#prepare(operation.call);
        this.#within(region, operation, () => gl.drawElements(mode, count, indexType, indexOffset));
      } else if (operation.kind === 'clear') {
        this.#begin(operation);
        this.#within(region, operation, () => this.#clear(operation));
      } else if (operation.kind === 'copy') this.#copy(operation, region);
      else this.#resolve(operation);
    }
    this.#setAttributes([]);
    this.#setScissor(undefined);
  }

  #within(region: Region, { bounds, scissor }: Pass & { bounds: Rect }, draw: () => void): void {
    for (const rect of region) {
      if (!overlaps(rect, bounds)) continue;
      this.#setScissor(intersection(rect, scissor));
      draw();
    }
  }

  #bindTarget(target: Image, stencil: Attachment | undefined): void {
    if (!sameImage(target, this.#target) || stencil?.surface !== this.#stencil?.surface)
      this.#framebuffers.drawTo(target, stencil);
    this.#target = target;
    this.#stencil = stencil;
  }

  #begin({ target, stencil, settings }: Pass): void {
    this.#bindTarget(target, stencil);
    if (settings === this.#settings) return;
    this.#settings = settings;
    const methods = this.#gl as unknown as Record<string, (...values: unknown[]) => void>;
    for (const { slot, method, values, text } of settings.calls) {
      if (this.#settingTexts.get(slot) !== text) methods[method]!(...values);
      this.#settingTexts.set(slot, text);
    }
  }

  #setBlending(on: boolean): void {
    if (on !== this.#blending) this.#gl[on ? 'enable' : 'disable'](this.#gl.BLEND);
    this.#blending = on;
  }

  #setScissor(rect: Rect | undefined): void {
    const gl = this.#gl;
    const scissor = this.#scissor;
    this.#scissor = rect;
    if (!rect) return gl.disable(gl.SCISSOR_TEST);
    if (!scissor) gl.enable(gl.SCISSOR_TEST);
    if (!scissor || !sameRect(rect, scissor))
      gl.scissor(rect.left, rect.top, rect.right - rect.left, rect.bottom - rect.top);
  }

  #prepare({ program, mesh, uniforms, textures, viewport }: DrawCall): void {
    const gl = this.#gl;
    if (program !== this.#program) program.use(gl);
    this.#program = program;
    if (!this.#viewport || !sameRect(viewport, this.#viewport))
      gl.viewport(
        viewport.left,
        viewport.top,
        viewport.right - viewport.left,
        viewport.bottom - viewport.top,
      );
    this.#viewport = viewport;
    if (mesh.indices !== this.#indices)
      gl.bindBuffer(gl.ELEMENT_ARRAY_BUFFER, mesh.indices.handle(gl, gl.ELEMENT_ARRAY_BUFFER));
    this.#indices = mesh.indices;
    this.#setAttributes(mesh.attributes);
    for (const range of uniforms) {
      const { binding, content, offset, size } = range;
      const bound = this.#uniforms[binding];
      if (bound?.content !== content || bound.offset !== offset || bound.size !== size)
        gl.bindBufferRange(gl.UNIFORM_BUFFER, binding, content.handle(gl, gl.UNIFORM_BUFFER), offset, size);
      this.#uniforms[binding] = range;
    }
    for (const texture of textures) {
      const { unit, surface, sampler } = texture;
      const bound = this.#textures[unit];
      if (bound?.surface !== surface) {
        const { handle } = surface;
        gl.activeTexture(gl.TEXTURE0 + unit);
        gl.bindTexture(surface.storage.kind, handle);
      }
      if (!bound || bound.sampler !== sampler) gl.bindSampler(unit, sampler?.handle ?? null);
      this.#textures[unit] = texture;
    }
  }

  #setAttributes(attributes: readonly Attribute[]): void {
    const gl = this.#gl;
    for (const { location } of this.#attributes) {
      if (!attributes.some((each) => each.location === location)) gl.disableVertexAttribArray(location);
    }
    let bound: BufferContent | undefined;
    for (const attribute of attributes) {
      const { location, content, size, type, normalized, stride, offset } = attribute;
      const before = this.#attributes.find((each) => each.location === location);
      if (!before) gl.enableVertexAttribArray(location);
      else if (sameAttribute(before, attribute)) continue;
      if (bound !== content) gl.bindBuffer(gl.ARRAY_BUFFER, content.handle(gl, gl.ARRAY_BUFFER));
      bound = content;
      if (normalized === undefined) gl.vertexAttribIPointer(location, size, type, stride, offset);
      else gl.vertexAttribPointer(location, size, type, normalized, stride, offset);
    }
    this.#attributes = attributes;
  }

  #clear({ colour, depthValue, stencilValue }: Clear): void {
    const gl = this.#gl;
    if (colour) gl.clearBufferfv(gl.COLOR, 0, colour);
    if (depthValue !== undefined) gl.clearBufferfv(gl.DEPTH, 0, [depthValue]);
    if (stencilValue !== undefined) gl.clearBufferiv(gl.STENCIL, 0, [stencilValue]);
  }

  #copy({ source, target, bounds, shiftX, shiftY }: Copy, region: Region): void {
    const gl = this.#gl;
    this.#framebuffers.readFrom(source);
    target.surface.select();
    for (const rect of region) {
      if (!overlaps(rect, bounds)) continue;
      const { left, top, right, bottom } = intersection(rect, bounds);
      const [width, height] = [right - left, bottom - top];
      gl.copyTexSubImage2D(target.face, target.level, left, top, left + shiftX, top + shiftY, width, height);
    }
  }

  /** Always the whole surface: software WebGL resolves a part more slowly, and rounds it otherwise. */
  #resolve({ source, target, bounds }: Copy): void {
    const gl = this.#gl;
    const { right, bottom } = bounds;
    if (!sameImage(source, this.#target)) this.#bindTarget(source, undefined);
    this.#framebuffers.resolveTo(target);
    this.#target = undefined;
    this.#setScissor(undefined);
    gl.blitFramebuffer(0, 0, right, bottom, 0, 0, right, bottom, gl.COLOR_BUFFER_BIT, gl.NEAREST);
  }
}
