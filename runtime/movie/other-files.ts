import { diagnosticOf, reportToPage } from '../diagnostics.js';
import type { MovieDescription } from '../movie-description.js';

/**
 * Internet Explorer read the outer object and other browsers the embed, so a wrong name in one often went
 * unnoticed. Returns the first of `otherFiles` that loads, and updates `description` to name it. Throws
 * `error` if none does.
 */
export async function loadOtherFile<T>(
  description: MovieDescription,
  error: unknown,
  load: (url: string) => Promise<T>,
): Promise<T> {
  const { url: file } = description;
  for (const other of description.otherFiles ?? []) {
    const [result] = await Promise.allSettled([load(other.url)]);
    if (result.status === 'rejected') continue;
    const cause = diagnosticOf(error, 'broken-movie').message;
    const message = `${cause} The markup also names ${other.url}, which plays instead.`;
    reportToPage({ severity: 'warning', code: 'other-movie', message, file });
    Object.assign(description, other);
    return result.value;
  }
  throw error;
}
