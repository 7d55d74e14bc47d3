// The uniforms: https://github.com/ruffle-rs/ruffle/blob/v0.6.0/render/wgpu/shaders/common.wgsl
import { geometryOf } from './geometry.js';
import type { Geometry } from './buffer.js';
import { GL } from './gl.js';
import { Hash, uniqueHash } from './hash.js';
import type { Draw, DrawCall, Pass, UniformRange } from './operation.js';
import {
  intersection,
  NOWHERE,
  pixelsFilled,
  pixelsTouched,
  type Rect,
  rectAt,
  sameRect,
} from '../../graphics/rect.js';

/** An edge this near to a pixel's border is rounded onto it by the GPU. */
const SNAP_PIXELS = 1 / 1024;
/** With more samples than this, one of them lies on the pixel's border. */
const MAX_INNER_SAMPLES = 8;

/** Places in the uniform blocks, counted in floats. */
const ALPHA_FACTOR = 19;
const ALPHA_OFFSET = 23;
/** The terms of a 4 by 4 matrix that are 0 while it stays in the plane. */
const DEPTH_TERMS = [2, 3, 6, 7, 8, 9, 11, 14];

const UNIT_SQUARE = rectAt(0, 0, 1, 1);

interface Placement {
  rect: Rect;
  /** Neither turned nor skewed. */
  upright: boolean;
  mirrored: boolean;
}

function float({ content, offset }: UniformRange, index: number): number {
  return content.view.getFloat32(offset + 4 * index, true);
}

function isFlat(matrix: UniformRange): boolean {
  return float(matrix, 15) === 1 && DEPTH_TERMS.every((index) => float(matrix, index) === 0);
}

/** Where the vertex shader puts a mesh's bounds, in the target's pixels. */
function place(bounds: Rect, view: UniformRange, world: UniformRange, viewport: Rect): Placement | undefined {
  if (!isFlat(view) || !isFlat(world) || float(view, 1) !== 0 || float(view, 4) !== 0) return undefined;
  const halfWidth = (viewport.right - viewport.left) / 2;
  // wgpu's shaders turn the picture upside down.
  const halfHeight = (viewport.top - viewport.bottom) / 2;
  const scaleX = float(view, 0) * halfWidth;
  const scaleY = float(view, 5) * halfHeight;
  const a = float(world, 0) * scaleX;
  const b = float(world, 1) * scaleY;
  const c = float(world, 4) * scaleX;
  const d = float(world, 5) * scaleY;
  const x = float(world, 12) * scaleX + (float(view, 12) + 1) * halfWidth + viewport.left;
  const y = float(world, 13) * scaleY + (float(view, 13) - 1) * halfHeight + viewport.top;
  const { left, top, right, bottom } = bounds;
  const rect = {
    left: x + Math.min(a * left, a * right) + Math.min(c * top, c * bottom),
    top: y + Math.min(b * left, b * right) + Math.min(d * top, d * bottom),
    right: x + Math.max(a * left, a * right) + Math.max(c * top, c * bottom),
    bottom: y + Math.max(b * left, b * right) + Math.max(d * top, d * bottom),
  };
  if (!Number.isFinite(rect.left + rect.top + rect.right + rect.bottom)) return undefined;
  return { rect, upright: b === 0 && c === 0, mirrored: a < 0 || d < 0 };
}

function keyOf({ program, uniforms, textures, viewport }: DrawCall, pass: Pass, geometry: Geometry): number {
  const hash = new Hash().add(program.id).add(pass.settings.id).addHash(geometry.hash);
  for (const { left, top, right, bottom } of [viewport, pass.scissor])
    hash.add(left).add(top).add(right).add(bottom);
  for (const { content, offset, size } of uniforms) hash.addBytes(content.view, offset, offset + size);
  for (const { sampler } of textures) hash.add(sampler?.id ?? 0);
  return hash.value;
}

function isOpaqueFill(
  { program, textures }: DrawCall,
  geometry: Geometry,
  transforms: UniformRange,
): boolean {
  const { kind } = program.traits;
  if (float(transforms, ALPHA_FACTOR) < 1 || float(transforms, ALPHA_OFFSET) < 0) return false;
  if (kind === 'colour') return geometry.isOpaque;
  return (kind === 'bitmap' || kind === 'gradient') && textures[0]?.surface.opaque === true;
}

/** Outside this, the draw's colours are such that they change nothing. */
function visiblePart({ call, settings, inputs, bounds }: Draw, transforms: UniformRange): Rect {
  const { kind, sourceUnit } = call.program.traits;
  const paintedIn = (index: number): Rect =>
    inputs[index]?.aligned ? inputs[index].surface.painted : bounds;
  if (kind === 'blend' && settings.maskChange === undefined)
    return paintedIn(call.textures.findIndex(({ unit }) => unit === sourceUnit));
  if (!settings.ignoresTransparent || !(kind === 'colour' || kind === 'bitmap' || kind === 'gradient'))
    return bounds;
  if (float(transforms, ALPHA_FACTOR) === 0 && float(transforms, ALPHA_OFFSET) <= 0) return NOWHERE;
  return kind === 'bitmap' ? paintedIn(0) : bounds;
}

/** Works out what a draw reads, which pixels it can change, and which it hides. In doubt: all, all, and none. */
export function describeDraw(call: DrawCall, pass: Pass): Draw {
  const { target, stencil, settings, scissor, hasDepth } = pass;
  const geometry = hasDepth ? undefined : geometryOf(call.mesh);
  const inputs = call.textures.map(({ surface }) => ({ surface, content: surface.content, aligned: false }));
  const draw: Draw = {
    kind: 'draw',
    call,
    target,
    stencil,
    settings,
    scissor,
    hasDepth,
    inputs,
    key: geometry ? keyOf(call, pass, geometry) : uniqueHash(),
    bounds: scissor,
    covers: undefined,
    opaque: false,
    replacesAll: false,
  };
  const { placement } = call.program.traits;
  const view = call.uniforms.find(({ binding }) => binding === placement?.view);
  const transforms = call.uniforms.find(({ binding }) => binding === placement?.transforms);
  const placed = geometry && view && transforms && place(geometry.bounds, view, transforms, call.viewport);
  if (!placed) return draw;

  const { rect: whole, storage } = target.surface;
  const exact = call.mesh.mode === GL.TRIANGLES && storage.samples <= MAX_INNER_SAMPLES;
  const margin = exact ? -SNAP_PIXELS : 1;
  draw.bounds = intersection(scissor, pixelsTouched(placed.rect, margin));
  draw.opaque =
    settings.opaqueReplaces && settings.maskChange === undefined && isOpaqueFill(call, geometry, transforms);
  if (geometry.isRectangle && placed.upright) {
    if (draw.opaque)
      draw.covers = intersection(scissor, intersection(call.viewport, pixelsFilled(placed.rect, margin)));
    const pixelForPixel =
      geometry.uvIsPosition &&
      !placed.mirrored &&
      sameRect(geometry.bounds, UNIT_SQUARE) &&
      sameRect(pixelsTouched(placed.rect, -SNAP_PIXELS), whole) &&
      sameRect(pixelsFilled(placed.rect, -SNAP_PIXELS), whole) &&
      call.program.traits.kind !== 'gradient';
    call.textures.forEach(({ surface, sampler }, index) => {
      inputs[index]!.aligned = pixelForPixel && sampler?.smooths === false && sameRect(surface.rect, whole);
    });
  }
  const visible = visiblePart(draw, transforms);
  if (visible !== draw.bounds) draw.scissor = draw.bounds = intersection(draw.bounds, visible);
  return draw;
}
