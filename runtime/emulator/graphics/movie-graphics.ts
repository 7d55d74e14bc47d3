import { pageState } from '../../../bridge/page-state.js';
import type { ImportHooks } from '../core/import-hooks.js';
import type { Region } from './rect.js';
import { noteDrawing } from './stillness.js';

/** Where a movie's frames go. It keeps each pixel until that is drawn again. */
export interface Screen {
  /** The most rectangles that are worth drawing apart. */
  maxRects: number;
  /** `draw` writes the region into the context's own drawing buffer. */
  present(draw: () => void, region: Region): void;
}

export interface SharedScreen extends Screen {
  readonly gl: WebGL2RenderingContext;
  leave(): void;
}

/** `flush` carries out the calls that the core has made, and returns whether they drew. */
type Queue = { flush(): boolean; close(): void };

/** The hooks of extensions that concern the drawing context. */
export interface GraphicsHooks {
  /** Gives a context to a movie beyond the page's budget. */
  share?(canvas: HTMLCanvasElement): SharedScreen | undefined;
  /** Gives what the core draws with, in place of `gl`. */
  record?(gl: WebGL2RenderingContext, screen: Screen): { context: object; queue: Queue };
}

type Ask = <T>(call: (hooks: GraphicsHooks) => T | undefined) => T | undefined;

/** Browsers drop the oldest of more than 16 WebGL contexts, and of 8 on some phones. */
const MAX_OWN_CONTEXTS = 6;

/**
 * Only changed regions are redrawn, so the buffer is preserved. It only receives finished pixels, so it needs
 * no antialiasing or depth.
 */
const RECORDING_ATTRIBUTES = { antialias: false, depth: false, preserveDrawingBuffer: true };
const OWN_SCREEN: Screen = { maxRects: 4, present: (draw) => draw() };

const ownContexts = pageState('ownWebGlContexts', () => ({ count: 0 }));

export function loseContext(gl: WebGLRenderingContext | WebGL2RenderingContext): void {
  gl.getExtension('WEBGL_lose_context')?.loseContext();
}

/** Gives one movie's renderer its drawing context, within the page's budget. */
export class MovieGraphics {
  readonly #ask: Ask;
  readonly #onLost: () => void;
  #canvas: HTMLCanvasElement | undefined;
  #own: WebGL2RenderingContext | undefined;
  #shared: SharedScreen | undefined;
  #queue: Queue | undefined;
  #askedBefore = false;

  constructor(ask: Ask, onLost: () => void) {
    this.#ask = ask;
    this.#onLost = onLost;
  }

  /** True at once, while the event comes in a later task. */
  get isLost(): boolean {
    return (this.#own ?? this.#shared?.gl)?.isContextLost() ?? false;
  }

  hookImports(imports: ImportHooks): void {
    imports.redirect('getContext', (canvas: HTMLCanvasElement) => ({
      getContext: (kind: string, attributes: object) => this.#getContext(canvas, kind, attributes),
    }));
  }

  /** Runs a tick or another call into the core. What it draws is on the canvas when this returns. */
  duringCall<T>(call: () => T): T {
    const result = call();
    // Without a queue, any call may have drawn.
    if (!this.#queue || this.#queue.flush()) noteDrawing();
    return result;
  }

  /** A context counts against the browser's limit until it is garbage-collected or explicitly lost. */
  release(): void {
    this.#canvas?.removeEventListener('webglcontextlost', this.#onLost);
    this.#queue?.close();
    if (this.#own) {
      ownContexts.count--;
      loseContext(this.#own);
    }
    this.#shared?.leave();
    this.#canvas = this.#own = this.#shared = this.#queue = undefined;
  }

  #getContext(canvas: HTMLCanvasElement | OffscreenCanvas, kind: string, attributes: object): unknown {
    if (kind === '2d' || !(canvas instanceof HTMLCanvasElement))
      return canvas.getContext(kind as '2d', attributes);
    this.release();
    (this.#canvas = canvas).addEventListener('webglcontextlost', this.#onLost);
    // A second request comes from the older WebGL renderer, to which the core falls back.
    const isWgpu = kind === 'webgl2' && !this.#askedBefore;
    this.#askedBefore = true;
    const records = isWgpu && this.#ask((hooks) => (hooks.record ? true : undefined));
    if (isWgpu && ownContexts.count >= MAX_OWN_CONTEXTS)
      this.#shared = this.#ask((hooks) => hooks.share?.(canvas));
    if (!this.#shared) {
      const context = canvas.getContext(kind, records ? RECORDING_ATTRIBUTES : attributes);
      this.#own = (context as WebGL2RenderingContext | null) ?? undefined;
      if (this.#own) ownContexts.count++;
    }
    const gl = this.#shared?.gl ?? this.#own;
    const recording =
      gl && records ? this.#ask((hooks) => hooks.record?.(gl, this.#shared ?? OWN_SCREEN)) : undefined;
    this.#queue = recording?.queue;
    return recording?.context ?? gl;
  }
}
