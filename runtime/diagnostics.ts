import type { DiagnosticCode } from '../bridge/diagnostic-code.js';
import { events, type KnownDiagnostic as Diagnostic } from '../bridge/events.js';

export type { Diagnostic, DiagnosticCode };
export type Report = (diagnostic: Diagnostic) => void;

/** Tells the page's listeners, and the console unless it is only information. */
export function reportToPage(diagnostic: Diagnostic): void {
  const { severity, message, file, line } = diagnostic;
  const place = file ? `${file}${line ? `:${line}` : ''}: ` : '';
  if (severity !== 'info') console[severity === 'error' ? 'error' : 'warn'](`Afterflash: ${place}${message}`);
  events().emit('diagnostic', diagnostic);
}

/** An error that already knows how it reads as a diagnostic. */
export type Failure = Error & { diagnostic: Diagnostic };

export function failure(code: DiagnosticCode, message: string, file?: string, line?: number): Failure {
  const diagnostic: Diagnostic = {
    severity: 'error',
    code,
    message,
    ...(file && { file }),
    ...(line && { line }),
  };
  return Object.assign(new Error(message), { diagnostic });
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

/** Undefined for an error that is not a `Failure`. */
export function codeOf(error: unknown): DiagnosticCode | undefined {
  return (error as Partial<Failure> | undefined)?.diagnostic?.code;
}

/** A failure's own diagnostic, or one made of any other error. */
export function diagnosticOf(error: unknown, code: DiagnosticCode, file?: string): Diagnostic {
  return (
    (error as Partial<Failure> | undefined)?.diagnostic ?? failure(code, messageOf(error), file).diagnostic
  );
}
