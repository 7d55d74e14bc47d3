// Runs in the page, ahead of either player. Time stands still, but for the ticks that a movie is given.

/** @import { Movie, Played, Side } from './players.js' */

(() => {
  /**
   * Without the timers of Node, which the type of `window` has too.
   * @type {Window}
   */
  const page = window;
  const { clearTimeout, fetch, setTimeout } = page;
  /** @type {Map<number, FrameRequestCallback>} */
  const frames = new Map();
  let frameCount = 0;
  let clock = 1e6;
  let requests = 0;
  let openRequests = 0;
  /** @type {string[]} */
  let traces = [];
  /** @type {string[]} */
  let complaints = [];
  /** @type {string | undefined} */
  let failure;
  let hidesFonts = false;

  performance.now = () => clock;
  window.requestAnimationFrame = (callback) => frames.set(++frameCount, callback) && frameCount;
  window.cancelAnimationFrame = (id) => frames.delete(id);
  // While a picture stands still, our player waits for a short timer instead of an animation frame.
  page.setTimeout = (callback, milliseconds = 0, ...args) => {
    if (!(milliseconds > 10 && milliseconds < 20)) return setTimeout(callback, milliseconds, ...args);
    return -window.requestAnimationFrame(() => /** @type {Function} */ (callback)(...args));
  };
  page.clearTimeout = (id) => (id !== undefined && id < 0 ? frames.delete(-id) : clearTimeout(id));
  window.open = () => null;
  window.navigation.addEventListener('navigate', (event) => event.preventDefault());
  window.fetch = async (...request) => {
    requests++;
    openRequests++;
    try {
      const response = await fetch(...request);
      await response.clone().arrayBuffer();
      return response;
    } finally {
      openRequests--;
    }
  };

  // Where it cannot read the browser's fonts from a canvas, our player uses Ruffle's font, as stock does.
  const { getImageData } = OffscreenCanvasRenderingContext2D.prototype;
  /** @param {Parameters<typeof getImageData>} area */
  OffscreenCanvasRenderingContext2D.prototype.getImageData = function (...area) {
    return hidesFonts ? new ImageData(area[2], area[3]) : getImageData.apply(this, area);
  };

  /** @param {number} milliseconds */
  const wait = (milliseconds) => new Promise((resolve) => setTimeout(resolve, milliseconds));
  /** @param {number} time */
  const waitUntil = (time) => wait(time - Date.now());
  const nextTask = () =>
    new Promise((resolve) => {
      const { port1, port2 } = new MessageChannel();
      port1.onmessage = () => resolve(port1.close());
      port2.postMessage(null);
    });

  /** @param {number} milliseconds */
  function tick(milliseconds) {
    // Our player takes a gap of more than a second for a sleeping computer.
    if (milliseconds > 1000) return [1, 2].forEach(() => tick(milliseconds / 2));
    clock += milliseconds;
    const due = [...frames.values()];
    frames.clear();
    for (const callback of due) callback(clock);
  }

  /**
   * Ruffle's own harness delivers each file before the next frame.
   * @param {number} seen
   * @param {number} loadWait
   */
  async function awaitFiles(seen, loadWait) {
    await nextTask();
    while (requests > seen || openRequests > 0) {
      seen = requests;
      do await wait(loadWait);
      while (openRequests > 0);
    }
  }

  /**
   * Each returns a function that runs the first frame if the movie is there, and says whether it was.
   * @type {Record<Side, (movie: Movie) => () => boolean>}
   */
  const EMBED = {
    ours({ url, base, renderer, quality, extensions = 'all' }) {
      const settings = { renderer, extensions, pauseOutOfView: false };
      const options = {
        src: url,
        id: 'movie',
        width: '100%',
        height: '100%',
        params: { base, quality },
        settings,
      };
      /** @type {string | undefined} */
      let engine;
      const afterflash = /** @type {NonNullable<Window['Afterflash']>} */ (window.Afterflash);
      void afterflash.embed('place', options).started.then((result) => (engine = result));
      return () => {
        if (engine === 'none') throw new Error(failure);
        if (engine) tick(0);
        return Boolean(engine);
      };
    },
    stock({ url, base, renderer, quality, frameMilliseconds }) {
      const player = window.RufflePlayer.newest().createPlayer();
      player.setAttribute('name', 'movie');
      player.style.cssText = 'width: 100%; height: 100%';
      /** @type {HTMLElement} */ (document.getElementById('place')).append(player);
      const preferredRenderer = renderer === 'webgl' ? 'wgpu-webgl' : 'canvas';
      const ruffle = player.ruffle();
      void ruffle.load({ url, base, preferredRenderer, quality, allowScriptAccess: true });
      return () => {
        if (player.shadowRoot.querySelector('#panic')) throw new Error('Ruffle has given up.');
        if (!ruffle.metadata) return false;
        ruffle.traceObserver = (text) => traces.push(text);
        tick(0);
        tick(frameMilliseconds + 0.01);
        return true;
      };
    },
  };

  window.addEventListener('load', () => {
    window.Afterflash?.on('trace', ({ text }) => traces.push(text));
    window.Afterflash?.on('diagnostic', ({ severity, code, message }) => {
      complaints.push(`${code}: ${message}`);
      if (severity === 'error') failure ??= message;
    });
  });

  /**
   * @param {ParentNode} parent
   * @returns {HTMLCanvasElement | undefined}
   */
  function findCanvas(parent) {
    for (const element of parent.querySelectorAll('*')) {
      const found =
        element.localName === 'canvas'
          ? /** @type {HTMLCanvasElement} */ (element)
          : element.shadowRoot && findCanvas(element.shadowRoot);
      if (found) return found;
    }
    return undefined;
  }

  window.playCase = async (side, movie) => {
    const { width, height, ticks, frameMilliseconds, tickMilliseconds = frameMilliseconds, loadWait } = movie;
    localStorage.clear();
    document.body.innerHTML = `<div style="width: ${width}px; height: ${height}px"><div id="place" style="height: 100%"></div></div>`;
    // Our player starts a movie's frames on a multiple of their length.
    clock = Math.ceil(clock / frameMilliseconds + 1) * frameMilliseconds + 0.001;
    traces = [];
    const lines = traces;
    complaints = [];
    failure = undefined;
    hidesFonts = Boolean(movie.hidesFonts);
    /** @type {Played['pictures']} */
    const pictures = {};
    try {
      const start = EMBED[side](movie);
      let seen = requests;
      for (; !start(); seen = requests) await wait(2);
      const startedAt = Date.now();
      for (let count = 1; count <= ticks; count++) {
        if (count > 1) tick(tickMilliseconds + 0.0001);
        // A WebGL canvas may be empty after the task in which it was drawn.
        if (movie.pictureTicks.includes(count)) pictures[count] = findCanvas(document)?.toDataURL();
        await awaitFiles(seen, loadWait);
        seen = requests;
        // Both players mix sound by the audio device's clock, which cannot be stepped.
        if (movie.hasSound) await waitUntil(startedAt + count * tickMilliseconds);
      }
      return { traces: [...lines], complaints: [...complaints], pictures };
    } finally {
      document.body.replaceChildren();
      await nextTask();
    }
  };
})();
