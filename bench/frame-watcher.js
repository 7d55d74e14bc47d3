/**
 * @typedef {object} Frames
 * @property {number | undefined} firstAt By `performance.now()`.
 * @property {number[]} newFramesAt By `Date.now()`.
 */

/**
 * The overloads that Ruffle calls.
 * @typedef {object} Uploads
 * @property {(this: WebGL2RenderingContext, target: number, offset: number, bytes: ArrayBufferView) => void} bufferSubData
 * @property {(this: WebGL2RenderingContext, ...args: TextureUpload) => void} texSubImage2D
 */

/**
 * @typedef {[
 *   target: number, level: number, x: number, y: number, width: number, height: number,
 *   format: number, type: number, source: unknown,
 * ]} TextureUpload
 */

/** @typedef {{ hash: number, shown?: number, open?: boolean }} State */

/**
 * Runs in the page. It notes when a WebGL canvas first holds a picture of more than one colour, and when it shows a
 * frame that differs from the one before. Stock draws every frame, so its frames are told apart by what they upload.
 * @param {boolean} drawsRepeats
 */
export function watchFrames(drawsRepeats) {
  /** @type {Frames} */
  const seen = { firstAt: undefined, newFramesAt: [] };
  Object.defineProperty(window, Symbol.for('frames'), { value: seen });
  const { prototype } = WebGL2RenderingContext;
  const { blitFramebuffer } = prototype;
  const uploader = /** @type {Uploads} */ (prototype);
  const { bufferSubData, texSubImage2D } = uploader;
  const states = new WeakMap();
  /** @type {(gl: WebGL2RenderingContext) => State} */
  const stateOf = (gl) => states.get(gl) ?? states.set(gl, { hash: 0 }).get(gl);
  let uploads = 0;

  /** @param {WebGL2RenderingContext} gl */
  function showsPicture(gl) {
    const { width, height } = gl.canvas;
    const pixels = new Uint32Array(width * height);
    const bound = gl.getParameter(gl.READ_FRAMEBUFFER_BINDING);
    gl.bindFramebuffer(gl.READ_FRAMEBUFFER, null);
    gl.bindBuffer(gl.PIXEL_PACK_BUFFER, null);
    gl.pixelStorei(gl.PACK_ROW_LENGTH, 0);
    gl.readPixels(0, 0, width, height, gl.RGBA, gl.UNSIGNED_BYTE, new Uint8Array(pixels.buffer));
    gl.bindFramebuffer(gl.READ_FRAMEBUFFER, bound);
    return pixels.some((pixel) => pixel !== pixels[0]);
  }

  if (drawsRepeats) {
    uploader.bufferSubData = function (target, offset, bytes) {
      const state = stateOf(this);
      const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.byteLength);
      for (let at = 0; at + 4 <= view.byteLength; at += 4)
        state.hash = Math.imul(state.hash ^ (state.hash >>> 15) ^ view.getInt32(at), 0x9e3779b1);
      bufferSubData.call(this, target, offset, bytes);
    };
    uploader.texSubImage2D = function (...args) {
      // A gradient is one row, and is sent again whenever a script draws it again.
      if (args[5] > 1) stateOf(this).hash ^= ++uploads;
      texSubImage2D.apply(this, args);
    };
  }
  prototype.blitFramebuffer = function (...args) {
    blitFramebuffer.apply(this, args);
    // Only the copy to the screen turns the picture over.
    if (args[1] <= args[3]) return;
    const state = stateOf(this);
    if (state.open) return;
    // A frame may be copied in several parts.
    state.open = true;
    queueMicrotask(() => (state.open = false));
    if (!drawsRepeats || state.hash !== state.shown) seen.newFramesAt.push(Date.now());
    state.shown = state.hash;
    state.hash = 0;
    if (seen.firstAt === undefined && showsPicture(this)) seen.firstAt = performance.now();
  };
}
