import type { Browser } from 'playwright-core';
import { messageOf } from '../../runtime/diagnostics.js';
import { encodePath } from '../../runtime/archive/paths.js';
import { urlOf } from '../archive/resolve.js';
import { isDataName, isPictureName } from '../pages/references.js';
import { isIgnoredName } from '../pages/ignored-names.js';
import type { Site } from '../pages/site.js';
import type { Writer } from '../output/writer.js';
import { type Entry, isStandalone } from '../survey/entries.js';
import type { Problems } from '../survey/problems.js';
import { worsen } from '../survey/status.js';
import type { Survey } from '../survey/survey.js';
import { quote } from '../survey/targets.js';
import { complain, showProgress } from '../terminal.js';
import { isOurPath } from '../web-files.js';
import { launchChromium } from './chromium.js';
import { startPlainHost } from './plain-host.js';
import { checksumsOf, readResult, writeResult } from './results.js';
import { VIEWPORT, visit } from './visit.js';
import type { Shard } from '../shard.js';

export interface VerifyOptions {
  /** Undefined opens no browser, and only gathers earlier results. */
  chromium?: string;
  site: Site;
  shard?: Shard;
  stamp: string;
  /** The last run was interrupted, so its results are reused. */
  isResumed: boolean;
}

/** The file of the archive that a path or URL stands for. */
function realPathOf(site: Site, name: string): string {
  const target = site.resolve(/^\w+:/.test(name) ? name : encodePath(name), urlOf(''));
  return target.kind === 'file' ? target.file.path : name;
}

async function visitAll(
  share: Entry[],
  entries: Entry[],
  writer: Writer,
  options: VerifyOptions,
): Promise<void> {
  const byPath = new Map(entries.map((entry) => [entry.path, entry]));
  const realPath = (name: string): string => realPathOf(options.site, name);
  const host = await startPlainHost(writer.root);
  let browser: Browser | undefined;
  try {
    browser = await launchChromium(options.chromium!, host.origin);
    // One context, so that the emulator is downloaded and compiled once.
    const context = await browser.newContext({
      viewport: VIEWPORT,
      acceptDownloads: false,
      serviceWorkers: 'block',
    });
    await showProgress('Verifying', share, async (entry) => {
      const shown = entry.kind === 'page' ? entry.embeds.flatMap((path) => byPath.get(path) ?? []) : [entry];
      const { verification, picture, loaded } = await visit(context, {
        entry,
        shown,
        root: host.root,
        realPath,
      });
      // A light banner plays in place of its movie, which is then not loaded.
      const used = [entry.path, ...entry.embeds, ...loaded].filter((path) => !isOurPath(path));
      const checksums = await checksumsOf(options.site.archive, used);
      await writeResult(
        writer,
        { page: entry.page!, stamp: options.stamp, checksums, verification },
        picture,
      );
      entry.verification = verification;
    });
  } finally {
    await browser?.close();
    host.close();
  }
}

/** `isPart`: a banner or another movie loads this movie, so it may draw nothing on its own. */
function addProblems(entry: Entry, isPart: boolean, problems: Problems): void {
  const { path, kind, verification } = entry;
  if (!verification) return;
  // Results from the first release lack `hasFlash`, and have `drew` set for pages without Flash.
  verification.hasFlash ??= kind !== 'page' || entry.status !== undefined;
  verification.drew &&= verification.hasFlash;
  const { drew, hasFlash, missing, emulatorLog, errors } = verification;
  if (hasFlash && kind === 'page') worsen(entry, { status: 'works' });
  if (hasFlash && !drew) {
    const blank =
      kind === 'page' ? 'No movie on it drew anything in Chromium.' : 'It drew nothing in Chromium.';
    problems.add(isPart ? 'info' : 'error', 'did-not-draw', path, blank);
    if (!isPart) worsen(entry, { status: 'broken', reason: 'nothing was drawn in Chromium' });
  }
  for (const name of missing.filter((it) => !isIgnoredName(it))) {
    const isFlash = hasFlash && (kind !== 'page' || (isDataName(name) && !isPictureName(name)));
    const message = `${quote(name)} did not load in Chromium.`;
    problems.addDiagnostic(
      {
        severity: 'warning',
        code: 'failed-to-load',
        message,
        target: name,
        topic: isFlash ? 'flash' : 'other',
      },
      path,
    );
    if (isFlash && !isPart) worsen(entry, { status: 'doubtful', reason: `${name} did not load in Chromium` });
  }
  for (const line of emulatorLog) problems.add('info', 'emulator-log', path, `Ruffle said: ${line}`);
  for (const message of errors)
    problems.addDiagnostic(
      { severity: 'warning', code: 'page-error', message, topic: hasFlash ? 'flash' : 'other' },
      path,
    );
}

/** Gives each page its verification: a new one if it is this run's to visit, else any that is stored. */
export async function verify(
  { entries, problems }: Survey,
  writer: Writer,
  options: VerifyOptions,
): Promise<void> {
  const { chromium, shard = { index: 1, count: 1 }, stamp, isResumed } = options;
  const pages = entries.filter(({ kind, pageIsGenerated }) => kind === 'page' || pageIsGenerated);
  for (const entry of pages)
    entry.verification = await readResult(writer.root, entry.page!, stamp, options.site.archive);
  const share = pages.filter(
    (entry, index) => index % shard.count === shard.index - 1 && !(isResumed && entry.verification),
  );
  if (chromium && share.length > 0) {
    // A failure is only reported: the archive is already written, and the report should be too.
    await visitAll(share, entries, writer, options).catch((error: unknown) => {
      const reason = messageOf(error).split('\n')[0];
      complain(`Verifying stopped, because ${chromium} failed: ${reason}`);
      problems.add('error', 'not-verified', '.', 'Verifying stopped early, because the browser failed.');
    });
  }
  for (const entry of pages) addProblems(entry, !isStandalone(entry), problems);
}
