// Records the calls of wgpu's WebGL backend, and carries out only those that change the picture:
// https://github.com/gfx-rs/wgpu/blob/trunk/wgpu-hal/src/gles/web.rs. Checked by repeated-frames.spec.ts.
import type { Extension } from '../extension.js';
import { OperationQueue } from './operation-queue.js';
import { RecordingContext } from './recording-context.js';

export const repeatSkipping: Extension = {
  name: 'repeat-skipping',
  needs: ['shaders'],
  start({ settings }) {
    if (!settings.skipRepeatedFrames) return undefined;
    let queue: OperationQueue | undefined;
    return {
      hookImports(imports) {
        imports.replace(
          'instanceof_WebGl2RenderingContext',
          (original) => (value: unknown) => value instanceof RecordingContext || original(value),
        );
        imports.replace('set_width', (original) => (target: unknown, width: number) => {
          // Setting a canvas's size clears it, even if the size stays the same.
          if (target instanceof HTMLCanvasElement) queue?.forgetScreen();
          original(target, width);
        });
      },
      record(gl, screen) {
        queue = new OperationQueue(gl, screen);
        return { context: new RecordingContext(gl, queue), queue };
      },
    };
  },
};
