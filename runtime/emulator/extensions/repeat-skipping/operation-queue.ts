import type { Screen } from '../../graphics/movie-graphics.js';
import { changedRegion, type FramePart, frameParts } from './changed-region.js';
import { Framebuffers } from './framebuffers.js';
import { GL } from './gl.js';
import { Hash } from './hash.js';
import { MaskBounds } from './mask-bounds.js';
import { neededSteps, type Step } from './needed-steps.js';
import type { Operation } from './operation.js';
import {
  EVERYWHERE,
  intersection,
  isEmpty,
  NOWHERE,
  type Rect,
  type Region,
  union,
} from '../../graphics/rect.js';
import { StepRunner } from './step-runner.js';
import type { Surface } from './surface.js';

interface Releasable {
  release(gl: WebGL2RenderingContext): void;
}

function viewBufferOf(operation: Operation | undefined): object | undefined {
  if (operation?.kind !== 'draw') return undefined;
  const { program, uniforms } = operation.call;
  return uniforms.find(({ binding }) => binding === program.traits.placement?.view)?.buffer;
}

/**
 * The stage is put together in surfaces from a pool of its own, and that pool also owns the buffer with the stage's
 * view matrix. Bitmaps and caches are drawn with another pool's, even if they have the stage's size.
 * https://github.com/ruffle-rs/ruffle/blob/v0.6.0/render/wgpu/src/buffer_pool.rs
 */
function markTemporarySurfaces(operations: readonly Operation[]): void {
  const stageView = viewBufferOf(operations.at(-1));
  if (!stageView) return;
  for (const operation of operations) {
    const { surface } = operation.target;
    surface.temporary ||=
      'source' in operation ? operation.source.surface.temporary : viewBufferOf(operation) === stageView;
  }
}

/** The core ends a frame by copying it to the surface that it shows. The original can be shown instead. */
function withoutFinalCopy(shown: Surface, last: Operation | undefined): Surface {
  if (last?.kind !== 'draw' || last.target.surface !== shown) return shown;
  const [input] = last.inputs;
  const copies = last.call.program.traits.kind === 'copy' && last.settings.replaces && input?.aligned;
  return copies && input.surface.storage.format === shown.storage.format ? input.surface : shown;
}

function paintedAfter(operation: Operation): Rect {
  const before = operation.replacesAll ? NOWHERE : operation.target.surface.painted;
  if (operation.kind === 'clear' && !operation.colour?.some(Boolean)) return before;
  const [source] = operation.inputs;
  return union(before, 'source' in operation && source?.aligned ? source.surface.painted : operation.bounds);
}

/** Queues what the core draws until a frame is complete, and then runs only what changes the picture. */
export class OperationQueue {
  readonly #gl: WebGL2RenderingContext;
  readonly #screen: Screen;
  readonly framebuffers: Framebuffers;
  #operations: Operation[] = [];
  #released: Releasable[] = [];
  /** The surface that the core has asked to show, until it is shown. */
  #shown: Surface | undefined;
  #partsOnScreen: readonly FramePart[] = [];
  readonly #masks = new WeakMap<Surface, MaskBounds>();

  constructor(gl: WebGL2RenderingContext, screen: Screen) {
    this.#gl = gl;
    this.#screen = screen;
    this.framebuffers = new Framebuffers(gl);
  }

  add(operation: Operation): void {
    if (this.#shown) this.flush();
    if ('stencil' in operation && operation.stencil && !operation.hasDepth) {
      const stencil = operation.stencil.surface;
      if (operation.kind === 'draw') this.#masks.get(stencil)?.follow(operation);
      else if (operation.stencilValue === 0) this.#masks.set(stencil, new MaskBounds());
    }
    if (isEmpty(operation.bounds)) return;
    const { surface, face, level } = operation.target;
    const hash = new Hash().addHash(operation.replacesAll ? surface.shape : surface.content);
    hash.addHash(operation.key).add(face).add(level);
    for (const { content } of operation.inputs) hash.addHash(content);
    surface.content = hash.value;
    surface.painted = paintedAfter(operation);
    surface.opaque = false;
    this.#operations.push(operation);
  }

  show(surface: Surface): void {
    this.#shown = surface;
  }

  /** Frees something once no waiting operation can need it. */
  release(resource: Releasable): void {
    this.#released.push(resource);
  }

  /** The screen has lost its picture. */
  forgetScreen(): void {
    this.#partsOnScreen = [];
  }

  /** Runs the queued operations, and returns whether the screen has changed. */
  flush(): boolean {
    const operations = this.#operations;
    const shown = this.#shown;
    const released = this.#released;
    if (operations.length === 0 && released.length === 0 && !shown) return false;
    this.#operations = [];
    this.#released = [];
    this.#shown = undefined;
    if (shown) markTemporarySurfaces(operations);
    const changed = this.#carryOut(operations, shown && withoutFinalCopy(shown, operations.at(-1)));
    for (const resource of released) resource.release(this.#gl);
    return changed;
  }

  /** Frees the resources that the core has deleted, and draws no more. */
  close(): void {
    this.#operations = [];
    this.#shown = undefined;
    this.release(this.framebuffers);
    this.flush();
  }

  #carryOut(operations: readonly Operation[], shown: Surface | undefined): boolean {
    const lasting = new Set<Surface>();
    for (const { target } of operations)
      if (!target.surface.deleted && !(shown && target.surface.temporary)) lasting.add(target.surface);
    const unchanged = new Set(
      [...lasting].filter(({ temporary, content, drawnContent }) => !temporary && content === drawnContent),
    );
    const stepsFor = (region: Region, from: readonly Operation[]): Step[] => {
      const wanted = new Map<Surface, Region>();
      if (shown && !unchanged.has(shown)) wanted.set(shown, region);
      for (const surface of lasting) if (!unchanged.has(surface)) wanted.set(surface, EVERYWHERE);
      return neededSteps(from, wanted, unchanged);
    };

    let steps = stepsFor(EVERYWHERE, operations);
    // Something reads what such a surface holds in between, so it has to be drawn after all.
    if (steps.some(({ operation }) => unchanged.has(operation.target.surface))) {
      unchanged.clear();
      steps = stepsFor(EVERYWHERE, operations);
    }
    let region: Region = [];
    if (shown) {
      const needed = steps.map(({ operation }) => operation);
      const parts = frameParts(needed, shown);
      region = changedRegion(this.#partsOnScreen, parts, this.#screen.maxRects)
        .map((rect) => intersection(rect, shown.rect))
        .filter((rect) => !isEmpty(rect));
      this.#partsOnScreen = parts;
      steps = stepsFor(region, needed);
    }
    if (steps.length > 0) new StepRunner(this.#gl, this.framebuffers).run(steps);
    for (const surface of lasting) surface.drawnContent = surface.content;
    if (!shown || region.length === 0) return false;
    this.#screen.present(() => this.#copyToScreen(shown, region), region);
    return true;
  }

  #copyToScreen(surface: Surface, region: Region): void {
    const gl = this.#gl;
    const { height } = surface.storage;
    this.framebuffers.readFrom({ surface, face: GL.TEXTURE_2D, level: 0 });
    gl.bindFramebuffer(gl.DRAW_FRAMEBUFFER, null);
    gl.disable(gl.SCISSOR_TEST);
    // The screen counts rows from the bottom.
    for (const { left, top, right, bottom } of region) {
      const [low, high] = [height - bottom, height - top];
      gl.blitFramebuffer(left, bottom, right, top, left, low, right, high, gl.COLOR_BUFFER_BIT, gl.NEAREST);
    }
  }
}
