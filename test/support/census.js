/**
 * @typedef {object} Resources
 * @property {WeakRef<AudioContext>[]} audio
 * @property {WeakRef<WebGLRenderingContext | WebGL2RenderingContext>[]} webgl
 * @property {WeakRef<WebAssembly.Memory>[]} emulators
 * @property {number} lost
 */

function watchResources() {
  /** @type {Resources} */
  const seen = { audio: [], webgl: [], emulators: [], lost: 0 };
  Object.defineProperty(window, Symbol.for('census'), { value: seen });

  window.AudioContext = class extends AudioContext {
    /** @param {ConstructorParameters<typeof AudioContext>} args */
    constructor(...args) {
      super(...args);
      seen.audio.push(new WeakRef(this));
    }
  };

  const { getContext } = HTMLCanvasElement.prototype;
  const known = new WeakSet();
  /**
   * @this {HTMLCanvasElement}
   * @param {string} kind
   * @param {[options?: unknown]} rest
   */
  function watchedGetContext(kind, ...rest) {
    const context = getContext.call(this, kind, ...rest);
    if (context && kind.includes('webgl') && !known.has(context)) {
      known.add(context);
      seen.webgl.push(new WeakRef(/** @type {WebGLRenderingContext | WebGL2RenderingContext} */ (context)));
      // A canvas that has left the page gave its context up on purpose.
      this.addEventListener('webglcontextlost', () => (seen.lost += this.isConnected ? 1 : 0), true);
    }
    return context;
  }
  HTMLCanvasElement.prototype.getContext = /** @type {typeof getContext} */ (watchedGetContext);

  const { instantiate } = WebAssembly;
  /** @param {Parameters<typeof instantiate>} args */
  const watchedInstantiate = async (...args) => {
    const result = /** @type {WebAssembly.Instance | WebAssembly.WebAssemblyInstantiatedSource} */ (
      await instantiate(...args)
    );
    const { memory } = ('instance' in result ? result.instance : result).exports;
    if (memory) seen.emulators.push(new WeakRef(/** @type {WebAssembly.Memory} */ (memory)));
    return result;
  };
  WebAssembly.instantiate = /** @type {typeof instantiate} */ (watchedInstantiate);
}

function countResources() {
  const seen = /** @type {Resources} */ (window[Symbol.for('census')]);
  /** @type {<T extends object>(references: WeakRef<T>[]) => T[]} */
  const alive = (references) =>
    references.map((reference) => reference.deref()).filter((held) => held !== undefined);
  return {
    audioContexts: alive(seen.audio).filter((context) => context.state !== 'closed').length,
    webglContexts: alive(seen.webgl).filter((context) => !context.isContextLost()).length,
    lostContexts: seen.lost,
    emulators: alive(seen.emulators).length,
  };
}

/**
 * Call before opening a page. The function that it returns collects garbage, and counts what the page still holds.
 * @param {import('@playwright/test').Page} page
 */
export async function startCensus(page) {
  await page.addInitScript(watchResources);
  const devtools = await page.context().newCDPSession(page);
  return async () => {
    // Finalisers and detached nodes each need another round.
    for (let round = 0; round < 3; round++) await devtools.send('HeapProfiler.collectGarbage');
    const { nodes, jsEventListeners } = await devtools.send('Memory.getDOMCounters');
    const { usedSize } = await devtools.send('Runtime.getHeapUsage');
    return {
      heapMegabytes: usedSize / 1e6,
      nodes,
      listeners: jsEventListeners,
      ...(await page.evaluate(countResources)),
    };
  };
}
