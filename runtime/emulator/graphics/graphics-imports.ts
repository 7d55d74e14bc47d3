import type { ImportHooks } from '../core/import-hooks.js';
import type { MovieGraphics } from './movie-graphics.js';

export function hookGraphicsImports(imports: ImportHooks, graphics: MovieGraphics): void {
  imports.redirect('getContext', (canvas: HTMLCanvasElement) => ({
    getContext: (kind: string, attributes: unknown) => graphics.getContext(canvas, kind, attributes),
  }));
  imports.replace('bindFramebuffer', (original) => (gl: unknown, target: number, framebuffer: unknown) => {
    graphics.framebufferBound(target, framebuffer);
    original(gl, target, framebuffer);
  });
  for (const name of ['blitFramebuffer', 'drawArrays']) {
    imports.replace(
      name,
      (original) =>
        (...args: unknown[]) =>
          graphics.draw(() => original(...args)),
    );
  }
}
