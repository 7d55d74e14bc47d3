import { messageOf } from '../runtime/diagnostics.js';

export const EXIT = { ok: 0, failed: 1, usage: 2 } as const;

/** A wrong call. Its message says what to do instead, and the command exits with 2. */
export class UsageError extends Error {}

/** The `code` of a system error, such as `ENOENT`. */
export function codeOf(error: unknown): string | undefined {
  return (error as NodeJS.ErrnoException | undefined)?.code;
}

/** An error's message without the paths of this machine, which do not belong in a published report. */
export function reasonOf(error: unknown): string {
  const message = messageOf(error);
  return (error as NodeJS.ErrnoException | undefined)?.syscall
    ? `${message.replace(/, \w+( '[^]*)?$/, '')}.`
    : message;
}
