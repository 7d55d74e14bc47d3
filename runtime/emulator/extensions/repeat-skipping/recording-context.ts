// The calls that it must answer are those of wgpu's GLES backend, as Ruffle's renderer uses it:
// https://github.com/gfx-rs/wgpu/blob/trunk/wgpu-hal/src/gles/queue.rs
import type { RecordedBuffer } from './buffer.js';
import { describeDraw } from './describe-draw.js';
import { SettingsRecorder } from './draw-settings.js';
import type { Attribute } from './geometry.js';
import { GL } from './gl.js';
import { Hash, uniqueHash } from './hash.js';
import type { BoundTexture, Clear, Pass, Sampler, UniformRange } from './operation.js';
import type { Program } from './program.js';
import { intersection, NOWHERE, type Rect, rectAt, sameRect } from '../../graphics/rect.js';
import { ResourceCalls } from './resource-calls.js';
import type { Attachment, Image, Surface } from './surface.js';

interface Framebuffer {
  colour?: Image;
  stencil?: Attachment;
}

type Box = [x: number, y: number, width: number, height: number];

/**
 * What the core gets in place of a WebGL 2 context. It tracks the state that the core sets, and turns each
 * clear, draw and copy into a self-contained `Operation`.
 */
export class RecordingContext extends ResourceCalls {
  readonly #settings = new SettingsRecorder();
  #drawFramebuffer: Framebuffer | undefined;
  #readFramebuffer: Framebuffer | undefined;
  #program: Program | undefined;
  readonly #uniforms: UniformRange[] = [];
  readonly #samplers: (Sampler | undefined)[] = [];
  readonly #attributes: Attribute[] = [];
  readonly #enabledAttributes: boolean[] = [];
  #viewportRect = NOWHERE;
  #scissorRect = NOWHERE;
  #depthValue = 1;
  #stencilValue = 0;

  getExtension(name: string): unknown {
    return this.gl.getExtension(name);
  }

  getSupportedExtensions(): string[] | null {
    return this.gl.getSupportedExtensions();
  }

  getParameter(name: number): unknown {
    return this.gl.getParameter(name);
  }

  enable(capability: number): void {
    this.#settings.switch(capability, true);
  }

  disable(capability: number): void {
    this.#settings.switch(capability, false);
  }

  blendEquation(mode: number): void {
    this.blendEquationSeparate(mode, mode);
  }

  blendEquationSeparate(...modes: number[]): void {
    this.#settings.set('blendEquationSeparate', modes);
  }

  blendFunc(source: number, destination: number): void {
    this.blendFuncSeparate(source, destination, source, destination);
  }

  blendFuncSeparate(...factors: number[]): void {
    this.#settings.set('blendFuncSeparate', factors);
  }

  colorMask(...channels: boolean[]): void {
    this.#settings.set('colorMask', channels);
  }

  cullFace(face: number): void {
    this.#settings.set('cullFace', [face]);
  }

  frontFace(winding: number): void {
    this.#settings.set('frontFace', [winding]);
  }

  depthFunc(test: number): void {
    this.#settings.set('depthFunc', [test]);
  }

  depthMask(writes: boolean): void {
    this.#settings.set('depthMask', [writes]);
  }

  stencilFuncSeparate(face: number, ...test: number[]): void {
    this.#settings.setForFace('stencilFuncSeparate', face, test);
  }

  stencilOpSeparate(face: number, ...changes: number[]): void {
    this.#settings.setForFace('stencilOpSeparate', face, changes);
  }

  stencilMask(bits: number): void {
    this.stencilMaskSeparate(GL.FRONT_AND_BACK, bits);
  }

  stencilMaskSeparate(face: number, bits: number): void {
    this.#settings.setForFace('stencilMaskSeparate', face, [bits]);
  }

  viewport(...box: Box): void {
    this.#viewportRect = rectAt(...box);
  }

  scissor(...box: Box): void {
    this.#scissorRect = rectAt(...box);
  }

  useProgram(program: Program | undefined): void {
    this.#program = program;
  }

  bindSampler(unit: number, sampler: Sampler | undefined): void {
    this.#samplers[unit] = sampler;
  }

  // wgpu writes to buffers only between passes, and binds them again in each.
  bindBufferRange(
    _target: number,
    binding: number,
    buffer: RecordedBuffer,
    offset: number,
    size: number,
  ): void {
    buffer.content.inUse = true;
    this.#uniforms[binding] = { binding, buffer, content: buffer.content, offset, size };
  }

  vertexAttribPointer(
    location: number,
    size: number,
    type: number,
    normalized: boolean | undefined,
    stride: number,
    offset: number,
  ): void {
    const { content } = this.buffers.get(this.gl.ARRAY_BUFFER)!;
    content.inUse = true;
    this.#attributes[location] = { location, content, size, type, normalized, stride, offset };
  }

  vertexAttribIPointer(location: number, size: number, type: number, stride: number, offset: number): void {
    this.vertexAttribPointer(location, size, type, undefined, stride, offset);
  }

  enableVertexAttribArray(location: number): void {
    this.#enabledAttributes[location] = true;
  }

  disableVertexAttribArray(location: number): void {
    this.#enabledAttributes[location] = false;
  }

  createFramebuffer(): Framebuffer {
    return {};
  }

  bindFramebuffer(target: number, framebuffer: Framebuffer | undefined): void {
    if (target !== this.gl.READ_FRAMEBUFFER) this.#drawFramebuffer = framebuffer;
    if (target !== this.gl.DRAW_FRAMEBUFFER) this.#readFramebuffer = framebuffer;
  }

  framebufferTexture2D(
    target: number,
    point: number,
    face: number,
    surface: Surface | undefined,
    level: number,
  ): void {
    const { gl } = this;
    const framebuffer = (target === gl.READ_FRAMEBUFFER ? this.#readFramebuffer : this.#drawFramebuffer)!;
    if (point === gl.COLOR_ATTACHMENT0) framebuffer.colour = surface && { surface, face, level };
    else if (point < gl.COLOR_ATTACHMENT0 || point > gl.COLOR_ATTACHMENT15)
      framebuffer.stencil = surface && { surface, face, level, point };
    else if (surface) throw new Error('The core draws into several surfaces at once.');
  }

  framebufferRenderbuffer(target: number, point: number, kind: number, surface: Surface | undefined): void {
    this.framebufferTexture2D(target, point, kind, surface, 0);
  }

  clearBufferfv(_buffer: number, _index: number, colour: Float32Array): void {
    this.#addClear({ colour: [...colour] });
  }

  clearDepth(value: number): void {
    this.#depthValue = value;
  }

  clearStencil(value: number): void {
    this.#stencilValue = value;
  }

  clear(buffers: number): void {
    this.#addClear({
      depthValue: buffers & this.gl.DEPTH_BUFFER_BIT ? this.#depthValue : undefined,
      stencilValue: buffers & this.gl.STENCIL_BUFFER_BIT ? this.#stencilValue : undefined,
    });
  }

  drawElementsInstanced(
    mode: number,
    count: number,
    indexType: number,
    indexOffset: number,
    instances: number,
  ): void {
    if (instances !== 1) throw new Error('The core draws several instances at once.');
    const program = this.#program!;
    const { bindings, units } = program.traits;
    const indices = this.buffers.get(this.gl.ELEMENT_ARRAY_BUFFER)!.content;
    indices.inUse = true;
    const attributes = this.#attributes.filter(({ location }) => this.#enabledAttributes[location]);
    const textures: BoundTexture[] = [];
    for (const unit of units) {
      const surface = this.textures[unit];
      if (surface) textures.push({ unit, surface, sampler: this.#samplers[unit] });
    }
    const call = {
      program,
      mesh: { mode, attributes, indices, indexType, indexOffset, count },
      uniforms: bindings.map((binding) => this.#uniforms[binding]!),
      textures,
      viewport: this.#viewportRect,
    };
    this.queue.add(describeDraw(call, this.#pass()));
  }

  /** The core blits only whole surfaces: to resolve one, or to show one. */
  blitFramebuffer(): void {
    const source = this.#readFramebuffer!.colour!;
    if (!this.#drawFramebuffer) return this.queue.show(source.surface);
    this.#addCopy('resolve', this.#drawFramebuffer.colour!, source.surface.rect, 0, 0);
  }

  copyTexSubImage2D(
    face: number,
    level: number,
    x: number,
    y: number,
    ...[left, top, width, height]: Box
  ): void {
    const target = { surface: this.texture, face, level };
    this.#addCopy('copy', target, rectAt(x, y, width, height), left - x, top - y);
  }

  readPixels(...[x, y, width, height, format, type, offset]: [...Box, number, number, number]): void {
    const { gl } = this;
    const source = this.#readFramebuffer!.colour!;
    const buffer = this.buffers.get(gl.PIXEL_PACK_BUFFER)!;
    this.queue.flush();
    const isNew = !buffer.readBack;
    gl.bindBuffer(gl.PIXEL_PACK_BUFFER, (buffer.readBack ??= gl.createBuffer()));
    if (isNew) gl.bufferData(gl.PIXEL_PACK_BUFFER, buffer.content.bytes.length, gl.DYNAMIC_DRAW);
    this.queue.framebuffers.readFrom(source);
    gl.readPixels(x, y, width, height, format, type, offset);
  }

  // The core passes these nothing but WebGL's defaults, or else they make no difference to the picture.
  readonly createVertexArray = (): object => ({});
  bindVertexArray(): void {}
  deleteVertexArray(): void {}
  deleteFramebuffer(): void {}
  invalidateFramebuffer(): void {}
  vertexAttribDivisor(): void {}
  uniform1ui(): void {}
  depthRange(): void {}
  drawBuffers(): void {}
  readBuffer(): void {}
  flush(): void {}
  finish(): void {}

  #pass(): Pass {
    const { colour, stencil } = this.#drawFramebuffer!;
    // wgpu clears a new depth buffer in a pass that has no colour.
    const target = colour ?? stencil!;
    const { rect } = target.surface;
    const hasDepth = !colour || (stencil !== undefined && stencil.point !== GL.STENCIL_ATTACHMENT);
    return {
      target,
      stencil,
      hasDepth,
      settings: this.#settings.snapshot(hasDepth),
      scissor: this.#settings.isEnabled(GL.SCISSOR_TEST) ? intersection(this.#scissorRect, rect) : rect,
    };
  }

  /** wgpu clears whole attachments, with all channels on. */
  #addClear(values: Pick<Clear, 'colour' | 'depthValue' | 'stencilValue'>): void {
    const pass = this.#pass();
    const { surface } = pass.target;
    const hash = new Hash().addHash(surface.shape).add(values.stencilValue ?? -1);
    const colour = new Float32Array(values.colour ?? []);
    hash.addBytes(new DataView(colour.buffer), 0, colour.byteLength);
    this.queue.add({
      kind: 'clear',
      ...pass,
      ...values,
      inputs: [],
      key: pass.hasDepth ? uniqueHash() : hash.value,
      bounds: pass.scissor,
      replacesAll: values.colour !== undefined && surface.plain && sameRect(pass.scissor, surface.rect),
    });
  }

  #addCopy(kind: 'copy' | 'resolve', target: Image, bounds: Rect, shiftX: number, shiftY: number): void {
    const source = this.#readFramebuffer!.colour!;
    const { surface } = source;
    const replacesAll = target.surface.plain && sameRect(bounds, target.surface.rect);
    const aligned = replacesAll && surface.plain && sameRect(bounds, surface.rect);
    const { left, top, right, bottom } = bounds;
    const hash = new Hash();
    for (const number of [source.face, source.level, left, top, right, bottom, shiftX, shiftY])
      hash.add(number);
    const inputs = [{ surface, content: surface.content, aligned }];
    this.queue.add({ kind, source, target, inputs, key: hash.value, bounds, replacesAll, shiftX, shiftY });
  }
}
