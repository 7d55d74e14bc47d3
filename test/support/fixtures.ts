import { test as base } from '@playwright/test';
import { moveWindowFromPointer } from '../../scripts/browsers.js';
import { startSite } from './server.js';

export { expect } from '@playwright/test';

export const test = base.extend({
  page: async ({ page }, use) => {
    await moveWindowFromPointer(page);
    await use(page);
  },

  // eslint-disable-next-line no-empty-pattern -- Playwright reads a fixture's dependencies from this pattern.
  site: async ({}, use) => {
    const site = await startSite();
    await use(site);
    await site.close();
  },

  /** Serves `html` as /index.html beside `files`, and opens it. */
  open: async ({ page, site }, use) => {
    await use(async (html, files = {}) => {
      site.add({ 'index.html': html, ...files });
      await page.goto(site.url('/index.html'));
    });
  },

  /** The page's console warnings, console errors and uncaught exceptions, as text. */
  complaints: async ({ page }, use) => {
    const complaints = [];
    page.on('pageerror', (error) => complaints.push(`Uncaught ${error.message}`));
    page.on('console', (message) => {
      // Chromium's software WebGL writes notes on its speed.
      if (message.text().includes('GL Driver Message')) return;
      if (['warning', 'error'].includes(message.type())) complaints.push(message.text());
    });
    await use(complaints);
  },
});
