import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';

/** The headless shell has no windows to set up, so a test costs about half as much in it. */
const COMMANDS = [
  'chromium-headless-shell',
  'chromium',
  'chromium-browser',
  'google-chrome',
  'google-chrome-stable',
];

/** Nothing but loopback resolves, and WebGL runs in software where there is no GPU. */
export const CHROMIUM_ARGUMENTS = [
  '--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE localhost, EXCLUDE 127.0.0.1',
  '--disable-quic',
  '--enable-unsafe-swiftshader',
];

/** @param {string[]} commands */
export function findOnPath(commands) {
  const folders = (process.env.PATH ?? '').split(delimiter);
  return commands.flatMap((command) => folders.map((folder) => join(folder, command))).find(existsSync);
}

/** Undefined leaves the choice to Playwright, which then uses its own download. */
export function findChromium() {
  return process.env.AFTERFLASH_CHROMIUM || findOnPath(COMMANDS);
}

export function findFirefox() {
  return process.env.AFTERFLASH_FIREFOX || findOnPath(['firefox-esr', 'firefox']);
}

/**
 * The headless shell has a pointer in the screen's top left corner, which would hover over whatever is there.
 * @param {import('@playwright/test').Page} page
 */
export async function moveWindowFromPointer(page) {
  const session = await page.context().newCDPSession(page);
  const { windowId } = await session.send('Browser.getWindowForTarget');
  await session.send('Browser.setWindowBounds', { windowId, bounds: { left: 10, top: 10 } });
  await session.detach();
}
