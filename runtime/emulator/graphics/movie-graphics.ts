import type { RuffleBuilder } from 'ruffle-bindings';
import { pageState } from '../../../bridge/page-state.js';
import { settings } from '../../settings.js';
import type { PlayerOptions } from '../player-types.js';
import { OperationQueue, type Screen } from './recording/operation-queue.js';
import { RecordingContext } from './recording/recording-context.js';
import type { Renderer } from './renderer-choice.js';
import { loseContext, SharedContextClient } from './shared-context.js';
import { noteDrawing } from './stillness.js';

/** Browsers drop the oldest of more than 16 WebGL contexts, and of 8 on some phones. */
const MAX_OWN_CONTEXTS = 6;

/**
 * Only changed regions are redrawn, so the buffer is preserved. It only receives finished pixels, so it needs
 * no antialiasing or depth.
 */
const RECORDING_ATTRIBUTES = { antialias: false, depth: false, preserveDrawingBuffer: true };
const OWN_SCREEN: Screen = { maxRects: 4, present: (draw) => draw() };

const ownContexts = pageState('ownWebGlContexts', () => ({ count: 0 }));

/** Gives one movie's renderer its drawing context, within the page's budget. */
export class MovieGraphics {
  #own: WebGLRenderingContext | WebGL2RenderingContext | undefined;
  #client: SharedContextClient | undefined;
  #queue: OperationQueue | undefined;
  #askedBefore = false;
  #drawingToScreen = false;

  constructor(readonly options: PlayerOptions) {}

  configure(builder: RuffleBuilder, renderer: Renderer): void {
    builder.setPreferredRenderer(renderer === 'webgl' ? 'wgpu-webgl' : 'canvas');
  }

  /** Runs a tick or another call into the core. What it draws is on the canvas when this returns. */
  duringCall<T>(call: () => T): T {
    const result = call();
    // Without a queue, any call may have drawn.
    if (!this.#queue || this.#queue.flush()) noteDrawing();
    return result;
  }

  getContext(canvas: HTMLCanvasElement | OffscreenCanvas, kind: string, attributes: object): unknown {
    if (kind === '2d' || !(canvas instanceof HTMLCanvasElement))
      return canvas.getContext(kind as '2d', attributes);
    this.release();
    // A second request comes from the older WebGL renderer, to which the core falls back.
    const isWgpu = kind === 'webgl2' && !this.#askedBefore;
    this.#askedBefore = true;
    const records = isWgpu && (this.options.settings?.skipRepeatedFrames ?? settings().skipRepeatedFrames);
    if (isWgpu && ownContexts.count >= MAX_OWN_CONTEXTS) this.#client = SharedContextClient.join(canvas);
    else {
      const context = canvas.getContext(kind, records ? RECORDING_ATTRIBUTES : attributes);
      this.#own = (context as WebGL2RenderingContext | null) ?? undefined;
      if (this.#own) ownContexts.count++;
    }
    const gl = this.#client?.gl ?? (this.#own as WebGL2RenderingContext | undefined);
    if (!gl || !records) return gl;
    this.#queue = new OperationQueue(gl, this.#client ?? OWN_SCREEN);
    return new RecordingContext(gl, this.#queue);
  }

  /** Setting a canvas's size clears it, even if the size stays the same. */
  canvasResized(): void {
    this.#queue?.forgetScreen();
  }

  framebufferBound(target: number, framebuffer: unknown): void {
    if (target !== WebGL2RenderingContext.READ_FRAMEBUFFER) this.#drawingToScreen = !framebuffer;
  }

  /** Runs the call with which the renderer may end a frame. */
  blit(call: () => void): void {
    if (this.#client && this.#drawingToScreen && !this.#queue) this.#client.present(call);
    else call();
  }

  /** A context counts against the browser's limit until it is garbage-collected or explicitly lost. */
  release(): void {
    this.#queue?.close();
    if (this.#own) {
      ownContexts.count--;
      loseContext(this.#own);
    }
    this.#client?.leave();
    this.#own = this.#client = this.#queue = undefined;
  }
}
