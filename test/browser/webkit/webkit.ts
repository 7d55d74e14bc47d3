import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { createServer } from 'node:net';
import { PNG } from 'pngjs';
import { expect } from '../../support/fixtures.js';

/**
 * A proxy that is not there keeps the browser from every other host. WebDriver's own `proxy` capability, given a
 * `noProxy` list, makes WebKitGTK 2.50 crash now and then as it starts.
 */
const DEAD_PROXY = 'http://127.0.0.1:9';
const LOOPBACK_ONLY = { http_proxy: DEAD_PROXY, https_proxy: DEAD_PROXY, no_proxy: '127.0.0.1' };

async function freePort() {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address();
  await once(server.close(), 'close');
  return port;
}

/** WebKitGTK has no headless mode. */
async function startScreen() {
  const screen = spawn('Xvfb', ['-displayfd', '1', '-nolisten', 'tcp', '-screen', '0', '1280x900x24'], {
    stdio: ['ignore', 'pipe', 'ignore'],
  });
  const [number] = await once(screen.stdout, 'data');
  return { screen, display: `:${String(number).trim()}` };
}

function crop(bytes, { x, y, width, height }) {
  const part = new PNG({ width, height });
  PNG.bitblt(PNG.sync.read(bytes), part, x, y, width, height, 0, 0);
  return PNG.sync.write(part);
}

/** Drives Debian's WebKitGTK by https://www.w3.org/TR/webdriver2/, under the names of Playwright's methods. */
export async function startWebKit() {
  const { screen, display } = await startScreen();
  const port = await freePort();
  const driver = spawn('WebKitWebDriver', [`--port=${port}`], {
    env: { ...process.env, ...LOOPBACK_ONLY, DISPLAY: display },
    stdio: 'ignore',
  });
  const send = async (path, body, method = body ? 'POST' : 'GET') => {
    const response = await fetch(`http://127.0.0.1:${port}${path}`, { method, body: JSON.stringify(body) });
    const { value } = await response.json();
    if (!response.ok) throw new Error(`WebKit refused ${path}: ${value.error}, ${value.message}`);
    return value;
  };
  await expect(() => send('/status')).toPass({ timeout: 60_000 });
  const { sessionId } = await send('/session', {
    capabilities: { alwaysMatch: { timeouts: { script: 90_000 } } },
  });
  const session = `/session/${sessionId}`;
  await send(`${session}/window/rect`, { width: 1100, height: 800 });

  return {
    goto: (url) => send(`${session}/url`, { url }),
    evaluate: (run, argument = null) =>
      send(`${session}/execute/sync`, { script: `return (${run})(arguments[0])`, args: [argument] }),
    async screenshot({ clip } = {}) {
      const bytes = Buffer.from(await send(`${session}/screenshot`), 'base64');
      return clip ? crop(bytes, clip) : bytes;
    },
    click(x, y) {
      const actions = [
        { type: 'pointerMove', x, y },
        { type: 'pointerDown', button: 0 },
        { type: 'pointerUp', button: 0 },
      ];
      return send(`${session}/actions`, { actions: [{ type: 'pointer', id: 'mouse', actions }] });
    },
    async close() {
      await send(session, undefined, 'DELETE');
      driver.kill();
      screen.kill();
    },
  };
}
