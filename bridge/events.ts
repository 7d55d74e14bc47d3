import mitt, { type Emitter } from 'mitt';
import { pageState } from './page-state.js';

/** Something that went wrong, or a choice that Afterflash made on the page's behalf. */
export interface Diagnostic {
  severity: 'error' | 'warning' | 'info';
  /** A stable name for the kind of problem, such as `missing-file`. */
  code: string;
  message: string;
  file?: string;
  line?: number;
}

// An interface would not satisfy mitt's Record constraint.
export type AfterflashEvents = {
  diagnostic: Diagnostic;
};

export function events(): Emitter<AfterflashEvents> {
  // mitt's declarations describe its CommonJS build, while the bundler takes its ES module.
  return pageState('events', () => (mitt as unknown as typeof mitt.default)<AfterflashEvents>());
}
