import { wrapMethod } from './wrap.js';

const MUTATIONS = { attributes: true, characterData: true, childList: true, subtree: true };

/** The methods of drawing contexts that change pixels. */
const DRAWING_METHOD = /^(draw|blit|clear|fill|stroke|putImageData$|reset$|transferFromImageBitmap$)/;

/** Knows when the picture cannot have changed, which saves reading it. */
export class PictureChanges {
  #changed = true;
  readonly #observer = new MutationObserver(() => this.note());

  install(): void {
    const contexts = [WebGL2RenderingContext, WebGLRenderingContext, CanvasRenderingContext2D];
    for (const { prototype } of [...contexts, ImageBitmapRenderingContext]) {
      for (const name of Object.keys(prototype)) {
        const isMethod = typeof Object.getOwnPropertyDescriptor(prototype, name)!.value === 'function';
        if (!isMethod || !DRAWING_METHOD.test(name)) continue;
        wrapMethod(prototype, name, (draw) => {
          this.note();
          return draw();
        });
      }
    }
    wrapMethod(Element.prototype, 'attachShadow', (attach) => {
      const root = attach() as ShadowRoot;
      this.watch(root);
      return root;
    });
  }

  watch(root: Node): void {
    this.#observer.observe(root, MUTATIONS);
  }

  note(): void {
    this.#changed = true;
  }

  /** Whether anything has changed since the last call. */
  take(): boolean {
    const changed = this.#observer.takeRecords().length > 0 || this.#changed;
    this.#changed = false;
    return changed;
  }
}
