import { codeOf, type Diagnostic, diagnosticOf, failure, messageOf } from '../diagnostics.js';
import { parseUrl } from '../url.js';

/** Why a movie did not start. Only an error that has no other explanation is blamed on the movie's file. */
export function startFailure(error: unknown, file: string): Diagnostic {
  // Each browser has its own words for a failed `import()`, and all of them have these two.
  if (!codeOf(error) && /import.* module/i.test(messageOf(error))) {
    const cause = `Afterflash could not load its files (${messageOf(error)}).`;
    error = failure(
      'emulator-unavailable',
      `${cause} Copy the afterflash folder beside the script, or set assetsUrl.`,
    );
  }
  return { file, ...diagnosticOf(error, parseUrl(file, document.baseURI) ? 'broken-movie' : 'missing-file') };
}
