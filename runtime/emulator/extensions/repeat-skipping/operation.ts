import type { BufferContent, RecordedBuffer } from './buffer.js';
import type { DrawSettings } from './draw-settings.js';
import type { Mesh } from './geometry.js';
import type { Program } from './program.js';
import type { Rect } from '../../graphics/rect.js';
import type { Attachment, Image, Surface } from './surface.js';

/** A surface that an operation reads. */
export interface Input {
  surface: Surface;
  /** Its content at that moment. */
  content: number;
  /** Each pixel is read only for the target's pixel at the same place. */
  aligned: boolean;
}

/** A change to one surface, with all that is needed to make it later. */
interface Change {
  target: Image;
  inputs: readonly Input[];
  /** A hash of everything that decides its result, but for the pixels of its inputs and its target. */
  key: number;
  /** It changes no pixel outside this. */
  bounds: Rect;
  /** Nothing is left of what the target held. */
  replacesAll: boolean;
}

/** Where and how a clear or a draw writes. */
export interface Pass {
  target: Image;
  stencil: Attachment | undefined;
  settings: DrawSettings;
  scissor: Rect;
  /** Stage3D's depth buffers outlive their colour buffers' content, so what touches one is always carried out. */
  hasDepth: boolean;
}

export interface Clear extends Change, Pass {
  kind: 'clear';
  /** Without a colour, it clears the depth, the stencil or both. */
  colour?: readonly number[];
  depthValue?: number;
  stencilValue?: number;
}

export interface UniformRange {
  binding: number;
  buffer: RecordedBuffer;
  content: BufferContent;
  offset: number;
  size: number;
}

export interface Sampler {
  id: number;
  handle: WebGLSampler;
  smooths: boolean;
}

export interface BoundTexture {
  unit: number;
  surface: Surface;
  sampler: Sampler | undefined;
}

export interface DrawCall {
  program: Program;
  mesh: Mesh;
  uniforms: readonly UniformRange[];
  textures: readonly BoundTexture[];
  viewport: Rect;
}

export interface Draw extends Change, Pass {
  kind: 'draw';
  call: DrawCall;
  /** Nothing shows through it here, wherever its mask lets it draw. */
  covers: Rect | undefined;
  /** Blending would make no difference to it. */
  opaque: boolean;
}

export interface Copy extends Change {
  /** To resolve is to copy from a multisampled surface. */
  kind: 'copy' | 'resolve';
  source: Image;
  /** From a place in the target to the place in the source. */
  shiftX: number;
  shiftY: number;
}

export type Operation = Clear | Draw | Copy;
