import { test as base } from '../../support/fixtures.js';
import { createWorkspace } from '../../unit/cli/support/command.js';

export { expect } from '../../support/fixtures.js';

export const test = base.extend({
  // eslint-disable-next-line no-empty-pattern -- Playwright reads a fixture's dependencies from this pattern.
  workspace: async ({}, use) => {
    const workspace = createWorkspace();
    await use(workspace);
    workspace.remove();
  },
});
