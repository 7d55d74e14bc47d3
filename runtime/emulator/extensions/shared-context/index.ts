import { pageState } from '../../../../bridge/page-state.js';
import { loseContext, type SharedScreen } from '../../graphics/movie-graphics.js';
import { rectAt, type Region } from '../../graphics/rect.js';
import type { Extension } from '../extension.js';

interface Shared {
  gl: WebGL2RenderingContext;
  /** The canvases that show what it draws. */
  clients: Set<HTMLCanvasElement>;
}

const page = pageState<{ shared?: Shared }>('sharedWebGlContext', () => ({}));

function open(): Shared | undefined {
  const canvas = document.createElement('canvas');
  const gl = canvas.getContext('webgl2', { antialias: false, depth: false });
  if (!gl) return undefined;
  const opened: Shared = { gl, clients: new Set() };
  canvas.addEventListener('webglcontextlost', () => {
    if (page.shared === opened) page.shared = undefined;
    for (const client of [...opened.clients]) client.dispatchEvent(new Event('webglcontextlost'));
  });
  return opened;
}

/**
 * One movie's use of the WebGL context that movies beyond the budget share. Sharing works because Ruffle's renderer
 * sets all the state that it needs for each batch. What it would put on screen is copied to the movie's own canvas.
 */
class SharedContextClient implements SharedScreen {
  readonly #owner: Shared;
  readonly #canvas: HTMLCanvasElement;
  /** Each rectangle costs a copy of the whole drawing buffer. */
  readonly maxRects = 1;

  private constructor(owner: Shared, canvas: HTMLCanvasElement) {
    this.#owner = owner;
    this.#canvas = canvas;
  }

  static join(canvas: HTMLCanvasElement): SharedContextClient | undefined {
    page.shared ??= open();
    page.shared?.clients.add(canvas);
    return page.shared && new SharedContextClient(page.shared, canvas);
  }

  get gl(): WebGL2RenderingContext {
    return this.#owner.gl;
  }

  present(draw: () => void, region: Region = [rectAt(0, 0, this.#canvas.width, this.#canvas.height)]): void {
    const { width, height } = this.#canvas;
    const source = this.gl.canvas;
    if (source.width < width) source.width = width;
    if (source.height < height) source.height = height;
    draw();
    const target = this.#canvas.getContext('2d')!;
    for (const { left, top, right, bottom } of region) {
      const size = [right - left, bottom - top] as const;
      target.clearRect(left, top, ...size);
      // WebGL counts rows from the bottom.
      target.drawImage(source, left, source.height - height + top, ...size, left, top, ...size);
    }
  }

  leave(): void {
    this.#owner.clients.delete(this.#canvas);
    if (this.#owner.clients.size > 0) return;
    if (page.shared === this.#owner) page.shared = undefined;
    loseContext(this.gl);
  }
}

export const sharedContext: Extension = {
  name: 'shared-context',
  needs: [],
  start() {
    let client: SharedContextClient | undefined;
    let drawsToScreen = false;
    return {
      // A recording context calls `present` by itself. Without one, a frame ends with a blit to the screen.
      hookImports(imports) {
        imports.replace(
          'bindFramebuffer',
          (original) => (gl: unknown, target: number, framebuffer: unknown) => {
            if (target !== WebGL2RenderingContext.READ_FRAMEBUFFER) drawsToScreen = !framebuffer;
            original(gl, target, framebuffer);
          },
        );
        imports.replace('blitFramebuffer', (original) => (...args: unknown[]) => {
          if (drawsToScreen && client && args[0] === client.gl) client.present(() => original(...args));
          else original(...args);
        });
      },
      share: (canvas) => (client = SharedContextClient.join(canvas)),
    };
  },
};
