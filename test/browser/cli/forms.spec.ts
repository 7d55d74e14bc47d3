import { join } from 'node:path';
import { expectColour } from '../../support/pixels.js';
import { COLOUR, FORMS } from '../../unit/cli/support/forms.js';
import { expect, test } from './workspace.js';

for (const [name, form] of Object.entries(FORMS)) {
  test(`${name} is drawn from a plain static host`, async ({ page, site, workspace }) => {
    workspace.write('held', form.files);
    expect((await workspace.run('migrate', join('held', form.source ?? ''), 'out')).code).toBe(0);
    site.mount('/some/where/', workspace.path('out'));
    const elsewhere = [];
    await page.route(
      (url) => url.origin !== site.origin,
      (route) => {
        elsewhere.push(route.request().url());
        return route.abort();
      },
    );
    await page.goto(site.url(`/some/where/${form.page.split('/').map(encodeURIComponent).join('/')}`));
    await expectColour(page, 30, 30, COLOUR);
    expect(elsewhere).toEqual([]);
  });
}
