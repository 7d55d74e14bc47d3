// The calls of wgpu's WebGL backend: https://github.com/gfx-rs/wgpu/blob/trunk/wgpu-hal/src/gles/web.rs
import type { ImportHooks } from '../core/import-hooks.js';
import type { MovieGraphics } from './movie-graphics.js';
import { RecordingContext } from './recording/recording-context.js';

export function hookGraphicsImports(imports: ImportHooks, graphics: MovieGraphics): void {
  imports.redirect('getContext', (canvas: HTMLCanvasElement) => ({
    getContext: (kind: string, attributes: object) => graphics.getContext(canvas, kind, attributes),
  }));
  imports.replace(
    'instanceof_WebGl2RenderingContext',
    (original) => (value: unknown) => value instanceof RecordingContext || original(value),
  );
  imports.replace('set_width', (original) => (target: unknown, width: number) => {
    if (target instanceof HTMLCanvasElement) graphics.canvasResized();
    original(target, width);
  });
  imports.replace('bindFramebuffer', (original) => (gl: unknown, target: number, framebuffer: unknown) => {
    graphics.framebufferBound(target, framebuffer);
    original(gl, target, framebuffer);
  });
  imports.replace(
    'blitFramebuffer',
    (original) =>
      (...args: unknown[]) =>
        graphics.blit(() => original(...args)),
  );
}
