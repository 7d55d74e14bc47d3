/**
 * @typedef {object} Frames Times are by `performance.now()`.
 * @property {number | undefined} firstDrawCallAt
 * @property {number | undefined} firstAt When a canvas or video first held a picture of more than one colour.
 * @property {boolean} isWatching Whether pictures after that first one are read too, which costs CPU.
 * @property {{ at: number, colours: number }[]} changes Each picture that differed from the one before it.
 */

/**
 * Runs in the page, the same for both sides. It reads back what a WebGL canvas or a video shows after each frame.
 * @param {boolean} isWatching
 */
export function watchFrames(isWatching) {
  /** @type {Frames} */
  const seen = { firstDrawCallAt: undefined, firstAt: undefined, isWatching, changes: [] };
  Object.defineProperty(window, Symbol.for('frames'), { value: seen });
  const { prototype } = WebGL2RenderingContext;
  const { blitFramebuffer } = prototype;
  /** @type {WeakMap<object, number>} */
  const shown = new WeakMap();
  const due = new WeakSet();

  /** @param {WebGL2RenderingContext} gl */
  function readPixels(gl) {
    const { width, height } = gl.canvas;
    const pixels = new Uint32Array(width * height);
    const bound = gl.getParameter(gl.READ_FRAMEBUFFER_BINDING);
    gl.bindFramebuffer(gl.READ_FRAMEBUFFER, null);
    gl.bindBuffer(gl.PIXEL_PACK_BUFFER, null);
    gl.pixelStorei(gl.PACK_ROW_LENGTH, 0);
    gl.readPixels(0, 0, width, height, gl.RGBA, gl.UNSIGNED_BYTE, new Uint8Array(pixels.buffer));
    gl.bindFramebuffer(gl.READ_FRAMEBUFFER, bound);
    return pixels;
  }

  /** @param {HTMLVideoElement} video */
  function readVideo(video) {
    const { videoWidth: width, videoHeight: height } = video;
    const canvas = new OffscreenCanvas(width, height);
    const context = /** @type {OffscreenCanvasRenderingContext2D} */ (canvas.getContext('2d'));
    context.drawImage(video, 0, 0);
    return new Uint32Array(context.getImageData(0, 0, width, height).data.buffer);
  }

  /**
   * @param {object} screen
   * @param {Uint32Array} pixels
   */
  function look(screen, pixels) {
    const at = performance.now();
    // Colours are counted with four bits a channel.
    const used = new Uint8Array(4096);
    let [hash, colours, isPlain] = [0, 0, true];
    for (let index = 0; index < pixels.length; index++) {
      const pixel = /** @type {number} */ (pixels[index]);
      const colour = ((pixel >> 4) & 0xf) | ((pixel >> 8) & 0xf0) | ((pixel >> 12) & 0xf00);
      hash = Math.imul(hash ^ (hash >>> 15) ^ pixel, 0x9e3779b1);
      isPlain &&= pixel === pixels[0];
      if (!used[colour]) colours += used[colour] = 1;
    }
    const isFirst = !isPlain && seen.firstAt === undefined;
    if (isFirst) seen.firstAt = at;
    if (isFirst || hash !== (shown.get(screen) ?? hash)) seen.changes.push({ at, colours });
    shown.set(screen, hash);
  }

  prototype.blitFramebuffer = function (...args) {
    blitFramebuffer.apply(this, args);
    // Only the copy to the screen turns the picture over.
    if (args[1] <= args[3] || due.has(this)) return;
    if (seen.firstAt !== undefined && !seen.isWatching) return void shown.delete(this);
    // A frame may be copied in several parts.
    due.add(this);
    queueMicrotask(() => due.delete(this) && look(this, readPixels(this)));
  };

  const { play } = HTMLVideoElement.prototype;
  HTMLVideoElement.prototype.play = function () {
    const onFrame = () => {
      if (!seen.isWatching) return;
      look(this, readVideo(this));
      this.requestVideoFrameCallback(onFrame);
    };
    this.requestVideoFrameCallback(onFrame);
    return play.call(this);
  };

  const calls = /** @type {Record<string, Function>} */ (/** @type {unknown} */ (prototype));
  for (const name of ['drawArrays', 'drawArraysInstanced', 'drawElements', 'drawElementsInstanced']) {
    const draw = /** @type {Function} */ (calls[name]);
    calls[name] = function (/** @type {unknown[]} */ ...args) {
      seen.firstDrawCallAt ??= performance.now();
      calls[name] = draw;
      draw.apply(this, args);
    };
  }
}
