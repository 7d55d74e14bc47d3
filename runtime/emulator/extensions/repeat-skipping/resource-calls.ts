import { BufferContent, RecordedBuffer } from './buffer.js';
import { GL } from './gl.js';
import { Hash, uniqueHash } from './hash.js';
import type { Sampler } from './operation.js';
import type { OperationQueue } from './operation-queue.js';
import { Program, type Shader } from './program.js';
import { rectAt, sameRect } from '../../graphics/rect.js';
import { Surface } from './surface.js';

interface UniformLocation {
  program: Program;
  name: string;
}

type Box = [x: number, y: number, width: number, height: number];

/** A larger picture is hashed only if its texture is filled again, which a photo's never is. */
const MAX_HASHED_NEW_BYTES = 256 * 1024;

let samplerCount = 0;

function isOpaque(bytes: DataView, width: number, height: number, rowLength: number): boolean {
  for (let row = 0; row < height; row++) {
    const end = 4 * (row * rowLength + width);
    for (let at = 4 * row * rowLength + 3; at < end; at += 4) if (bytes.getUint8(at) !== 255) return false;
  }
  return true;
}

/** The half of `RecordingContext` that makes, fills and deletes buffers, textures, samplers and programs. */
export class ResourceCalls {
  protected readonly buffers = new Map<number, RecordedBuffer | undefined>();
  protected readonly textures: (Surface | undefined)[] = [];
  #unit = 0;
  #renderbuffer: Surface | undefined;
  #unpackRowLength = 0;

  constructor(
    protected readonly gl: WebGL2RenderingContext,
    protected readonly queue: OperationQueue,
  ) {}

  protected get texture(): Surface {
    return this.textures[this.#unit]!;
  }

  createBuffer(): RecordedBuffer {
    return new RecordedBuffer();
  }

  bindBuffer(target: number, buffer: RecordedBuffer | undefined): void {
    this.buffers.set(target, buffer);
  }

  bufferData(target: number, data: number | Uint8Array): void {
    const bytes = typeof data === 'number' ? new Uint8Array(data) : data.slice();
    this.buffers.get(target)!.content = new BufferContent(bytes);
  }

  bufferSubData(target: number, offset: number, bytes: Uint8Array): void {
    const { gl } = this;
    const buffer = this.buffers.get(target)!;
    if (buffer.readBack) {
      gl.bindBuffer(gl.COPY_WRITE_BUFFER, buffer.readBack);
      gl.bufferSubData(gl.COPY_WRITE_BUFFER, offset, bytes);
    } else {
      const replaced = buffer.write(offset, bytes);
      if (replaced) this.queue.release(replaced);
    }
  }

  getBufferSubData(target: number, offset: number, into: Uint8Array): void {
    const { gl } = this;
    const { readBack, content } = this.buffers.get(target)!;
    if (!readBack) return into.set(content.bytes.subarray(offset, offset + into.length));
    gl.bindBuffer(gl.COPY_READ_BUFFER, readBack);
    gl.getBufferSubData(gl.COPY_READ_BUFFER, offset, into);
  }

  copyBufferSubData(from: number, to: number, fromOffset: number, toOffset: number, size: number): void {
    const { bytes } = this.buffers.get(from)!.content;
    this.bufferSubData(to, toOffset, bytes.subarray(fromOffset, fromOffset + size));
  }

  deleteBuffer({ content, readBack }: RecordedBuffer): void {
    if (readBack) this.gl.deleteBuffer(readBack);
    if (content.inUse) this.queue.release(content);
  }

  createTexture(): Surface {
    return new Surface(this.gl);
  }

  activeTexture(unit: number): void {
    this.#unit = unit - this.gl.TEXTURE0;
  }

  bindTexture(_kind: number, texture: Surface | undefined): void {
    this.textures[this.#unit] = texture;
  }

  texStorage2D(kind: number, levels: number, format: number, width: number, height: number): void {
    this.texture.define({ kind, format, width, height, levels, samples: 0 });
  }

  texParameteri(_kind: number, name: number, value: number): void {
    const { gl, texture } = this;
    const choosesLevel = name === gl.TEXTURE_BASE_LEVEL || name === gl.TEXTURE_MAX_LEVEL;
    if (choosesLevel ? texture.storage.levels === 1 : texture.parameters.get(name) === value) return;
    // Operations that are waiting must see the old value.
    if (texture.storage.levels > 0) this.queue.flush();
    texture.setParameter(name, value);
  }

  pixelStorei(name: number, value: number): void {
    if (name === this.gl.UNPACK_ROW_LENGTH) this.#unpackRowLength = value;
    this.gl.pixelStorei(name, value);
  }

  texSubImage2D(
    face: number,
    level: number,
    ...[x, y, width, height, format, type, data]: [...Box, number, number, ArrayBufferView | number]
  ): void {
    const { gl, texture } = this;
    const pixels = typeof data === 'number' ? this.#unpackBuffer(data, type) : data;
    const rowLength = this.#unpackRowLength || width;
    const whole = texture.plain && sameRect(rectAt(x, y, width, height), texture.rect);
    const hash = new Hash().addHash(whole ? texture.shape : texture.content);
    for (const number of [face, level, x, y, width, height, rowLength]) hash.add(number);
    const bytes = new DataView(pixels.buffer, pixels.byteOffset, pixels.byteLength);
    if (texture.content === texture.shape && bytes.byteLength > MAX_HASHED_NEW_BYTES)
      hash.addHash(uniqueHash());
    else hash.addBytes(bytes, 0, bytes.byteLength);
    if (hash.value === texture.content) return;

    const opaque =
      (whole || texture.opaque) &&
      texture.storage.format === gl.RGBA8 &&
      isOpaque(bytes, width, height, rowLength);
    this.#beginUpload(hash.value, opaque);
    gl.texSubImage2D(face, level, x, y, width, height, format, type, pixels);
  }

  compressedTexSubImage2D(
    face: number,
    level: number,
    ...[x, y, width, height, format, data, offset]: [...Box, number, ArrayBufferView | number, number?]
  ): void {
    const { gl } = this;
    const blocks =
      typeof data === 'number'
        ? this.buffers.get(gl.PIXEL_UNPACK_BUFFER)!.content.bytes.subarray(offset, offset! + data)
        : data;
    this.#beginUpload(uniqueHash(), false);
    gl.compressedTexSubImage2D(face, level, x, y, width, height, format, blocks);
  }

  deleteTexture(texture: Surface): void {
    texture.deleted = true;
    this.queue.release(texture);
  }

  createRenderbuffer(): Surface {
    return new Surface(this.gl);
  }

  bindRenderbuffer(_target: number, renderbuffer: Surface | undefined): void {
    this.#renderbuffer = renderbuffer;
  }

  renderbufferStorage(target: number, format: number, width: number, height: number): void {
    this.renderbufferStorageMultisample(target, 0, format, width, height);
  }

  renderbufferStorageMultisample(
    _target: number,
    samples: number,
    format: number,
    width: number,
    height: number,
  ): void {
    this.#renderbuffer!.define({ kind: GL.RENDERBUFFER, format, width, height, levels: 1, samples });
  }

  deleteRenderbuffer(renderbuffer: Surface): void {
    this.deleteTexture(renderbuffer);
  }

  createSampler(): Sampler {
    return { id: ++samplerCount, handle: this.gl.createSampler(), smooths: true };
  }

  samplerParameteri(sampler: Sampler, name: number, value: number): void {
    // The core gives a sampler the same filter for enlarging and for shrinking.
    if (name === this.gl.TEXTURE_MAG_FILTER) sampler.smooths = value !== this.gl.NEAREST;
    this.gl.samplerParameteri(sampler.handle, name, value);
  }

  samplerParameterf(sampler: Sampler, name: number, value: number): void {
    this.gl.samplerParameterf(sampler.handle, name, value);
  }

  deleteSampler({ handle }: Sampler): void {
    this.queue.release({ release: (gl) => gl.deleteSampler(handle) });
  }

  createShader(type: number): Shader {
    return { type, source: '' };
  }

  shaderSource(shader: Shader, source: string): void {
    shader.source = source;
  }

  createProgram(): Program {
    return new Program();
  }

  attachShader(program: Program, shader: Shader): void {
    program.shaders.push(shader);
  }

  getUniformBlockIndex({ blocks }: Program, name: string): number {
    if (!blocks.has(name)) blocks.set(name, 0);
    return [...blocks.keys()].indexOf(name);
  }

  uniformBlockBinding({ blocks }: Program, index: number, binding: number): void {
    blocks.set([...blocks.keys()][index]!, binding);
  }

  getUniformLocation(program: Program, name: string): UniformLocation | null {
    return program.source.includes(name) ? { program, name } : null;
  }

  uniform1i(location: UniformLocation | undefined, unit: number): void {
    location?.program.samplers.set(location.name, unit);
  }

  deleteProgram(program: Program): void {
    this.queue.release(program);
  }

  // A program is compiled at its first draw, and a failure is thrown then.
  compileShader(): void {}
  linkProgram(): void {}
  deleteShader(): void {}
  readonly getShaderParameter = (): boolean => true;
  readonly getProgramParameter = (): boolean => true;
  readonly getShaderInfoLog = (): string => '';
  readonly getProgramInfoLog = (): string => '';

  /** WebGL wants an array of the pixels' own type. */
  #unpackBuffer(offset: number, type: number): ArrayBufferView {
    const { buffer } = this.buffers.get(this.gl.PIXEL_UNPACK_BUFFER)!.content.bytes;
    if (type === this.gl.FLOAT) return new Float32Array(buffer, offset);
    return type === this.gl.HALF_FLOAT ? new Uint16Array(buffer, offset) : new Uint8Array(buffer, offset);
  }

  /** Pixels go to the GPU at once, after the operations that must see the old ones. */
  #beginUpload(content: number, opaque: boolean): void {
    const { texture } = this;
    this.queue.flush();
    texture.content = texture.drawnContent = content;
    texture.painted = texture.rect;
    texture.opaque = opaque;
    texture.select();
  }
}
