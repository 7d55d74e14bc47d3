import { join } from 'node:path';
import type { Browser, BrowserType, CDPSession } from 'playwright-core';
import { findOnPath, isProgram } from '../programs.js';
import { codeOf, UsageError } from '../usage.js';

/** The headless shell comes first, because it does the same work for half the processor time. */
const COMMANDS = [
  'chromium-headless-shell',
  'chromium',
  'chromium-browser',
  'google-chrome',
  'google-chrome-stable',
  'microsoft-edge',
];

function usualPlaces(): string[] {
  const { LOCALAPPDATA, PROGRAMFILES, 'PROGRAMFILES(X86)': olderPrograms } = process.env;
  return [
    ...['Chromium', 'Google Chrome', 'Microsoft Edge'].map(
      (name) => `/Applications/${name}.app/Contents/MacOS/${name}`,
    ),
    ...[LOCALAPPDATA, PROGRAMFILES, olderPrograms].flatMap((folder) =>
      folder
        ? [
            'Chromium/Application/chrome.exe',
            'Google/Chrome/Application/chrome.exe',
            'Microsoft/Edge/Application/msedge.exe',
          ].map((path) => join(folder, path))
        : [],
    ),
    '/opt/google/chrome/chrome',
    '/snap/bin/chromium',
  ];
}

async function loadDriver(neededBy = '--verify'): Promise<BrowserType> {
  try {
    return (await import('playwright-core')).chromium;
  } catch (error) {
    if (codeOf(error) !== 'ERR_MODULE_NOT_FOUND') throw error;
    throw new UsageError(
      `${neededBy} needs the optional package playwright-core. Run: npm install playwright-core`,
    );
  }
}

/** The path of the browser. Without one, it throws before any work is done. */
export async function findChromium(
  named = process.env.AFTERFLASH_CHROMIUM,
  neededBy = '--verify',
): Promise<string> {
  const driver = await loadDriver(neededBy);
  const found = named
    ? ([named].find(isProgram) ?? findOnPath([named]))
    : (findOnPath(COMMANDS) ?? [...usualPlaces(), driver.executablePath()].find(isProgram));
  if (found) return found;
  throw new UsageError(
    `${neededBy} needs Chromium, and ${named ? `${named} is not a program` : 'none was found'}. Install Chromium or Chrome, or name it with --chromium.`,
  );
}

/** Every request goes to `proxy`, so nothing reaches another host, or another port of this one. */
export async function launchChromium(
  executablePath: string,
  proxy: string,
  extraArguments: readonly string[] = [],
): Promise<Browser> {
  const driver = await loadDriver();
  const launch = (chromiumSandbox: boolean): Promise<Browser> =>
    driver.launch({
      executablePath,
      chromiumSandbox,
      proxy: { server: proxy, bypass: '<-loopback>' },
      args: [
        '--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1',
        '--force-webrtc-ip-handling-policy=disable_non_proxied_udp',
        '--disable-quic',
        '--enable-unsafe-swiftshader',
        ...extraArguments,
      ],
      handleSIGINT: false,
      handleSIGTERM: false,
      handleSIGHUP: false,
    });
  // Chromium has no sandbox for root, nor in most containers.
  return process.getuid?.() === 0 ? launch(false) : launch(true).catch(() => launch(false));
}

/**
 * The headless shell has a pointer in the page's top left corner, which would hover over a movie or stop a
 * banner's rotation.
 */
export async function ignorePointer(session: CDPSession): Promise<void> {
  await session.send('Input.setIgnoreInputEvents', { ignore: true });
}
