import puppeteer from 'puppeteer-core';
import { findFirefox } from '../../../scripts/browsers.js';
import { test as base } from '../../support/fixtures.js';
import { testLikeChromium } from '../../support/other-browser.js';

/** Firefox never proxies loopback, so a proxy that is not there keeps it from every other host. */
const LOOPBACK_ONLY = {
  'network.proxy.type': 1,
  'network.proxy.socks': '127.0.0.1',
  'network.proxy.socks_port': 9,
  'network.proxy.socks5_remote_dns': true,
  'network.proxy.failover_direct': false,
  'network.proxy.allow_bypass': false,
  'network.dns.disabled': true,
};

const test = base.extend({
  firefoxBrowser: [
    // eslint-disable-next-line no-empty-pattern -- Playwright reads a fixture's dependencies from this pattern.
    async ({}, use) => {
      const options = { browser: 'firefox', executablePath: findFirefox(), extraPrefsFirefox: LOOPBACK_ONLY };
      const browser = await puppeteer.launch({ ...options, timeout: 90_000 });
      await use(browser);
      await browser.close();
    },
    { scope: 'worker', timeout: 120_000 },
  ],
  other: async ({ firefoxBrowser }, use) => {
    const page = await firefoxBrowser.newPage();
    await page.setViewport({ width: 1000, height: 700 });
    await use(page);
    await page.close();
  },
});

test.skip(!process.env.CI && !findFirefox(), 'Firefox is not installed.');
test.describe.configure({ mode: 'default', timeout: 180_000 });

testLikeChromium(test, 'Firefox');
