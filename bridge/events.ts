import mitt, { type Emitter } from 'mitt';
import type { DiagnosticCode } from './diagnostic-code.js';
import { pageState } from './page-state.js';

/** Something that went wrong, or a choice that Afterflash made on the page's behalf. */
export interface Diagnostic {
  severity: 'error' | 'warning' | 'info';
  /** A stable name for the kind of problem, such as `missing-file`. Later releases may add more. */
  code: DiagnosticCode | (string & {});
  message: string;
  file?: string;
  line?: number;
}

/** What our own code reports. The narrower type keeps `DiagnosticCode` complete. */
export interface KnownDiagnostic extends Diagnostic {
  code: DiagnosticCode;
}

/** Which movie an event is about. It is the same object in all events of that movie. */
export interface MovieIdentity {
  /** The element's `name`, or else its `id`. */
  readonly name: string | undefined;
  readonly url: string;
  readonly element: HTMLElement | undefined;
}

/** A call that is about to be made: ExternalInterface either way, or a method of the plugin. */
export interface CallEvent {
  movie: MovieIdentity;
  direction: 'to-page' | 'to-movie';
  name: string;
  args: readonly unknown[];
}

/** A call that has ended. Calls nest, so it belongs to the latest call that has had no result. */
export interface ResultEvent extends CallEvent {
  value: unknown;
  /** Present if the call threw, or was refused. */
  error?: unknown;
}

// An interface would not satisfy mitt's Record constraint.
export type AfterflashEvents = {
  diagnostic: Diagnostic;
  /** The movie has offered the page a function. */
  callback: { movie: MovieIdentity; name: string };
  call: CallEvent;
  result: ResultEvent;
  fscommand: { movie: MovieIdentity; command: string; args: string };
  trace: { movie: MovieIdentity; text: string };
};

export function events(): Emitter<AfterflashEvents> {
  // mitt's declarations describe its CommonJS build, while the bundler takes its ES module.
  return pageState('events', () => (mitt as unknown as typeof mitt.default)<AfterflashEvents>());
}
