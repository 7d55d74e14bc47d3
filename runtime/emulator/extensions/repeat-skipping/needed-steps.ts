import type { Draw, Operation } from './operation.js';
import { area, contains, EVERYWHERE, intersection, overlaps, type Region } from '../../graphics/rect.js';
import type { Surface } from './surface.js';

/** Each draw is tested against this many opaque rectangles in front of it: the largest. */
const MAX_COVERS = 4;

/** An operation, and the part of its target where its result is needed. */
export interface Step {
  operation: Operation;
  region: Region;
}

function changesStencil(operation: Operation): boolean {
  if (operation.kind === 'clear') return !operation.colour;
  return operation.kind === 'draw' && operation.settings.maskChange !== undefined;
}

function isHidden(draw: Draw, region: Region, inFront: readonly Draw[]): boolean {
  const { maskLevel, maskChange } = draw.settings;
  if (maskChange !== undefined || inFront.length === 0) return false;
  return region.every((rect) => {
    if (!overlaps(rect, draw.bounds)) return true;
    const part = intersection(rect, draw.bounds);
    return inFront.some(
      ({ covers, settings }) =>
        (settings.maskLevel === undefined || settings.maskLevel === maskLevel) && contains(covers!, part),
    );
  });
}

/** The opaque draws in front of whatever was drawn before this operation. */
function coversBefore(operation: Operation, inFront: Draw[]): Draw[] {
  if (operation.replacesAll) return [];
  if (changesStencil(operation)) return inFront.filter(({ settings }) => settings.maskLevel === undefined);
  if (operation.kind !== 'draw' || !operation.covers) return inFront;
  return [...inFront, operation].sort((a, b) => area(b.covers!) - area(a.covers!)).slice(0, MAX_COVERS);
}

/**
 * Works back from the parts of surfaces that are wanted in the end, and keeps the operations that they depend on.
 * `unchanged` are surfaces that will end up as the GPU already has them. All partial regions must be the same one.
 */
export function neededSteps(
  operations: readonly Operation[],
  wantedInTheEnd: ReadonlyMap<Surface, Region>,
  unchanged: ReadonlySet<Surface>,
): Step[] {
  const wanted = new Map(wantedInTheEnd);
  const covers = new Map<Surface, Draw[]>();
  const steps: Step[] = [];
  for (let index = operations.length - 1; index >= 0; index--) {
    const operation = operations[index]!;
    const { surface } = operation.target;
    const always = 'hasDepth' in operation && operation.hasDepth;
    const region = always ? EVERYWHERE : wanted.get(surface);
    if (!region?.some((rect) => overlaps(rect, operation.bounds))) continue;
    const inFront = covers.get(surface) ?? [];
    if (!always && operation.kind === 'draw' && isHidden(operation, region, inFront)) continue;

    steps.push({ operation, region });
    covers.set(surface, coversBefore(operation, inFront));
    if (operation.replacesAll) wanted.delete(surface);
    for (const input of operation.inputs) {
      covers.delete(input.surface);
      if (unchanged.has(input.surface) && input.content === input.surface.drawnContent) continue;
      const whole = !input.aligned || wanted.get(input.surface) === EVERYWHERE;
      wanted.set(input.surface, whole ? EVERYWHERE : region);
    }
  }
  return steps.reverse();
}
