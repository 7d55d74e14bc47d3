import { test as base } from 'vitest';
import { createWorkspace } from './command.js';

export const test = base.extend({
  // eslint-disable-next-line no-empty-pattern -- Vitest reads a fixture's dependencies from this pattern.
  workspace: async ({}, use) => {
    const workspace = createWorkspace();
    await use(workspace);
    workspace.remove();
  },
});

export const OUR_TAG =
  /<script src="[./]*afterflash\.js" data-archive-url="[^"]*"( data-archive-fixes='[^']*')?><\/script>/;

/** A report's problems as `file:line severity code`. */
export const brief = ({ problems }) =>
  problems.map(({ file, line, severity, code }) => `${file}${line ? `:${line}` : ''} ${severity} ${code}`);
