// The vertex formats: https://github.com/ruffle-rs/ruffle/blob/v0.6.0/render/wgpu/src/lib.rs
import type { BufferContent } from './buffer.js';
import { GL } from './gl.js';
import { Hash } from './hash.js';
import type { Rect } from '../../graphics/rect.js';
import type { Geometry } from './buffer.js';

export interface Attribute {
  location: number;
  content: BufferContent;
  size: number;
  type: number;
  /** Undefined for an attribute of integers. */
  normalized: boolean | undefined;
  stride: number;
  offset: number;
}

export interface Mesh {
  mode: number;
  attributes: readonly Attribute[];
  indices: BufferContent;
  indexType: number;
  indexOffset: number;
  count: number;
}

function fillsBounds(points: readonly number[], { left, top, right, bottom }: Rect): boolean {
  const corners: number[] = [];
  for (let at = 0; at < points.length; at += 2) {
    const [column, row] = [[left, right].indexOf(points[at]!), [top, bottom].indexOf(points[at + 1]!)];
    if (column < 0 || row < 0) return false;
    corners.push(column + 2 * row);
  }
  // Each triangle leaves out one corner, and the two corners must lie opposite each other.
  const [first, second] = [corners.slice(0, 3), corners.slice(3)].map((used) =>
    [0, 1, 2, 3].filter((corner) => !used.includes(corner)),
  ) as [number[], number[]];
  return first.length === 1 && second.length === 1 && first[0]! + second[0]! === 3;
}

function measure({ mode, attributes, indices, indexOffset, count }: Mesh): Geometry {
  const [position, second] = attributes as [Attribute, Attribute?];
  const { stride, content } = position;
  const float = (at: number): number => content.view.getFloat32(at, true);
  const hash = new Hash().add(mode);
  for (const { size, offset } of attributes) hash.add(size).add(offset - position.offset);
  const points: number[] = [];
  const mayBeRectangle = mode === GL.TRIANGLES && count === 6;
  let [left, top, right, bottom] = [Infinity, Infinity, -Infinity, -Infinity];
  let isOpaque = second?.size === 4;
  let uvIsPosition = !second || second.size === 3;
  for (let index = 0; index < count; index++) {
    const vertex = indices.view.getUint32(indexOffset + 4 * index, true) * stride;
    const at = position.offset + vertex;
    const next = (second?.offset ?? 0) + vertex;
    const x = float(at);
    const y = float(at + 4);
    hash.addBytes(content.view, at, at + stride);
    left = Math.min(left, x);
    top = Math.min(top, y);
    right = Math.max(right, x);
    bottom = Math.max(bottom, y);
    isOpaque &&= float(next + 12) === 1;
    if (second) uvIsPosition &&= float(next) === x && float(next + 4) === y && float(next + 8) === 1;
    if (mayBeRectangle) points.push(x, y);
  }
  const bounds = { left, top, right, bottom };
  const isRectangle = mayBeRectangle && fillsBounds(points, bounds);
  return { hash: hash.value, bounds, isRectangle, isOpaque, uvIsPosition };
}

/** Undefined for the meshes of Stage3D, whose indices have 16 bits and whose vertices have any form. */
export function geometryOf(mesh: Mesh): Geometry | undefined {
  const [position] = mesh.attributes;
  if (!position || mesh.indexType !== GL.UNSIGNED_INT) return undefined;
  const { content, offset, stride } = position;
  if (mesh.attributes.some((attribute) => attribute.content !== content)) return undefined;
  const key = `${mesh.indices.id} ${mesh.indexOffset} ${mesh.count} ${mesh.mode} ${offset} ${stride}`;
  const known = (content.geometries ??= new Map<string, Geometry>());
  let geometry = known.get(key);
  if (!geometry) known.set(key, (geometry = measure(mesh)));
  return geometry;
}
