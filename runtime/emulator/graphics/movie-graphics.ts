import type { RuffleBuilder } from 'ruffle-bindings';
import type { PlayerOptions } from '../player-types.js';
import type { Renderer } from './renderer-choice.js';
import { loseContext, SharedContextClient } from './shared-context.js';

/** Browsers drop the oldest of more than 16 WebGL contexts, and of 8 on some phones. */
const OWN_CONTEXT_BUDGET = 6;

let ownContexts = 0;

/** Gives one movie's renderer its drawing context, within the page's budget. */
export class MovieGraphics {
  private own: WebGLRenderingContext | undefined;
  private client: SharedContextClient | undefined;
  private drawingToScreen = false;

  constructor(readonly options: PlayerOptions) {}

  configure(builder: RuffleBuilder, renderer: Renderer): void {
    builder.setPreferredRenderer(renderer === 'webgl' ? 'wgpu-webgl' : 'canvas');
  }

  /** Runs a tick or another call into the core, during which it may draw. */
  duringCall<T>(call: () => T): T {
    return call();
  }

  getContext(canvas: HTMLCanvasElement | OffscreenCanvas, kind: string, attributes: unknown): unknown {
    if (kind === '2d' || !(canvas instanceof HTMLCanvasElement))
      return canvas.getContext(kind as '2d', attributes);
    this.release();
    if (kind === 'webgl2' && ownContexts >= OWN_CONTEXT_BUDGET) {
      this.client = SharedContextClient.join(canvas, attributes);
      return this.client?.gl;
    }
    this.own = (canvas.getContext(kind, attributes) as WebGLRenderingContext | null) ?? undefined;
    if (this.own) ownContexts++;
    return this.own;
  }

  framebufferBound(target: number, framebuffer: unknown): void {
    if (target !== WebGL2RenderingContext.READ_FRAMEBUFFER) this.drawingToScreen = !framebuffer;
  }

  /** Runs one of the calls with which the renderer ends a frame. */
  draw(call: () => void): void {
    if (this.client && this.drawingToScreen) this.client.present(call);
    else call();
  }

  /** A context counts against the browser's limit until it is collected, unless it is given up. */
  release(): void {
    if (this.own) {
      ownContexts--;
      loseContext(this.own);
    }
    this.client?.leave();
    this.own = this.client = undefined;
  }
}
