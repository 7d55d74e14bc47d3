import { codeOf, diagnosticOf, failure } from '../../diagnostics.js';
import type { FileReference } from '../document/model.js';
import type { BannerContext } from './banner-context.js';

/** Tries the next URL only when a file is missing. If all are, it throws the first one's error. */
export async function firstThatExists<T>(
  urls: readonly string[],
  load: (url: string) => Promise<T>,
): Promise<T> {
  let firstError: unknown;
  for (const url of urls) {
    try {
      return await load(url);
    } catch (error) {
      if (codeOf(error) !== 'missing-file') throw error;
      firstError ??= error;
    }
  }
  throw (firstError as Error | undefined) ?? failure('missing-file', 'It is not a valid URL.');
}

/** Warns that a file cannot be used, with its path as written and as resolved. */
export function reportFile(
  context: BannerContext,
  { path, line }: FileReference,
  error: unknown,
  instead: string,
): void {
  if (context.bannerSignal.aborted) return;
  const { code, message, file } = diagnosticOf(error, 'broken-file');
  const place = `line ${line} of ${context.model.file
    .replace(/[?#].*/, '')
    .split('/')
    .pop()}`;
  context.report({
    severity: 'warning',
    code,
    message: `"${path}" (${place}) cannot be used. ${message} ${instead}`,
    file: file ?? path,
  });
}
