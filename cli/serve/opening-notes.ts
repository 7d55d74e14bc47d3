import { groupBy } from '../archive/archive.js';
import { SOURCE_CAUSES } from '../archive/causes.js';
import { holdsFlash } from '../archive/holds-flash.js';
import { contentOf, type Source } from '../source.js';

const MAX_EXAMPLES = 3;

/** What `serve` says of its source as it starts. It surveys nothing, so `check` knows more. */
export async function openingNotes(source: Source): Promise<string[]> {
  const byCode = groupBy(source.findings(), ({ code }) => code);
  const lines = Object.entries(SOURCE_CAUSES).flatMap(([code, { title, cure }]) => {
    const found = byCode.get(code) ?? [];
    const examples = found.slice(0, MAX_EXAMPLES).map(({ file, message }) => `  ${file}: ${message}`);
    const needsCure = found.some(({ severity }) => severity !== 'info');
    return found.length > 0
      ? [`${title} (${found.length})`, ...examples, ...(needsCure ? [`  ${cure}`] : [])]
      : [];
  });
  if (!(await holdsFlash(await contentOf(source))))
    lines.push(
      'Warning: No Flash found. There is no movie or Presentor XML here; `afterflash check` may say why.',
    );
  return lines;
}
