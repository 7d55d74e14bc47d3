function watchResources() {
  const seen = { audio: [], webgl: [], emulators: [], lost: 0 };
  Object.defineProperty(window, Symbol.for('census'), { value: seen });

  window.AudioContext = class extends AudioContext {
    constructor(...args) {
      super(...args);
      seen.audio.push(new WeakRef(this));
    }
  };

  const { getContext } = HTMLCanvasElement.prototype;
  const known = new WeakSet();
  HTMLCanvasElement.prototype.getContext = function (kind, ...rest) {
    const context = getContext.call(this, kind, ...rest);
    if (context && kind.includes('webgl') && !known.has(context)) {
      known.add(context);
      seen.webgl.push(new WeakRef(context));
      // A canvas that has left the page gave its context up on purpose.
      this.addEventListener(
        'webglcontextlost',
        (event) => (seen.lost += event.target.isConnected ? 1 : 0),
        true,
      );
    }
    return context;
  };

  const { instantiate } = WebAssembly;
  WebAssembly.instantiate = async (...args) => {
    const result = await instantiate(...args);
    const { memory } = (result.instance ?? result).exports;
    if (memory) seen.emulators.push(new WeakRef(memory));
    return result;
  };
}

function countResources() {
  const seen = window[Symbol.for('census')];
  const alive = (references) => references.map((reference) => reference.deref()).filter(Boolean);
  return {
    audioContexts: alive(seen.audio).filter((context) => context.state !== 'closed').length,
    webglContexts: alive(seen.webgl).filter((context) => !context.isContextLost()).length,
    lostContexts: seen.lost,
    emulators: alive(seen.emulators).length,
  };
}

/** Call before opening a page. The function that it returns collects garbage, and counts what the page still holds. */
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
