// Opens a source within the test's own process, which is far quicker than running the command.
import { onTestFinished } from 'vitest';
import { urlOf } from '../../../../cli/archive/resolve.js';
import { contentOf, openSource } from '../../../../cli/source.js';

let serial = 0;

/** Writes `files` to a new folder, and opens it, or the one of them that `source` names. */
export async function opened(workspace, files, { source = '', ...options } = {}) {
  const folder = `held-${serial++}`;
  workspace.write(folder, files);
  const site = await openSource(workspace.path(folder, source), options);
  onTestFinished(() => site.archive.close());
  return {
    site,
    paths: (await contentOf(site)).map(({ path }) => path),
    text: async (path) => (await site.archive.find(path).read()).toString('latin1'),
    /** The file that a name means in a page, else `missing` or `remote`. */
    find(written, page = 'index.html') {
      const target = site.resolve(written, urlOf(page));
      return target.file?.path ?? target.kind;
    },
    codes: () =>
      site
        .findings()
        .map(({ file, code }) => `${file} ${code}`)
        .sort(),
    messages: (wanted) => site.findings().flatMap(({ code, message }) => (code === wanted ? message : [])),
  };
}
