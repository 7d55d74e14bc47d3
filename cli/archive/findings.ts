import type { Diagnostic } from '../../bridge/events.js';
import type { SOURCE_CAUSES } from './causes.js';

const MAX_NAMED = 5;

/** A few names in a sentence, and how many more there are. */
export function listOf(names: readonly string[]): string {
  const more = names.length > MAX_NAMED ? [`${names.length - MAX_NAMED} more`] : [];
  return new Intl.ListFormat('en-GB').format([...names.slice(0, MAX_NAMED), ...more]);
}

/** Collects what is learnt about a source while it is opened and read, each thing once. */
export class Findings {
  readonly #found = new Map<string, Diagnostic>();

  add(
    severity: Diagnostic['severity'],
    code: keyof typeof SOURCE_CAUSES,
    file: string,
    message: string,
    line?: number,
  ): void {
    this.#found.set(`${file}\n${message}`, {
      severity,
      code,
      message,
      file: file || '.',
      ...(line && { line }),
    });
  }

  addSkipped(file: string, reason: string): void {
    this.add('warning', 'skipped-file', file, `Left out. ${reason}`);
  }

  addAmbiguity(file: string, written: string, choices: readonly string[]): void {
    const message = `"${written}" is ambiguous: ${listOf(choices)} fit it equally, so none is used.`;
    this.add('warning', 'ambiguous-file', file, message);
  }

  list(): Diagnostic[] {
    return [...this.#found.values()];
  }
}
