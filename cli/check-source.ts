import { contentOf, openSource, type SourceOptions } from './source.js';
import { type Survey, survey } from './survey/survey.js';
import { noProgress, showProgress } from './terminal.js';

interface Checked extends Survey {
  /** The folder from which the survey's paths start. Empty for a container. */
  root: string;
  isMigrated: boolean;
}

export async function checkAny(
  location: string,
  options: SourceOptions & { json?: boolean },
): Promise<Checked> {
  const source = await openSource(location, options);
  try {
    const { named, root, isMigrated } = source;
    const progress = !named && (process.stderr.isTTY || !options.json) ? showProgress : noProgress;
    const files = named ? [named] : await contentOf(source);
    const found = await survey(source, files, {
      progress,
      isRepaired: isMigrated,
      isNamed: named !== undefined,
    });
    for (const finding of source.findings()) found.problems.addDiagnostic(finding);
    return { ...found, root, isMigrated };
  } finally {
    source.archive.close();
  }
}
