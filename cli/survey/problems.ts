import type { Diagnostic } from '../../bridge/events.js';
import { SOURCE_CAUSES } from '../archive/causes.js';
import { causeOf, type ProblemCode } from './causes.js';

export type { ProblemCode };

/** A diagnostic about a file of the archive, with what to do about it. This is part of the stored report. */
export interface Problem extends Diagnostic {
  file: string;
  cure: string;
  /** `source` is about how the source was read, and `other` does not touch Flash. */
  topic: 'flash' | 'source' | 'other';
  /** The path or URL that the file names, where that is what is wrong. */
  target?: string;
}

type Finding = Diagnostic & Partial<Problem>;

function topicOf(code: string): Problem['topic'] {
  return code in SOURCE_CAUSES ? 'source' : causeOf(code).isNotFlash ? 'other' : 'flash';
}

/** Collects problems, each once. */
export class Problems {
  readonly #areRepaired: boolean;
  readonly #found = new Map<string, Problem>();

  /** `areRepaired`: the pages have our tag, or are about to get it. */
  constructor(areRepaired: boolean) {
    this.#areRepaired = areRepaired;
  }

  add(severity: Problem['severity'], code: ProblemCode, file: string, message: string, line?: number): void {
    this.addDiagnostic({ severity, code, message, line }, file);
  }

  addDiagnostic(finding: Finding, file = finding.file ?? ''): void {
    const {
      severity,
      code,
      message,
      line,
      target,
      cure = causeOf(code).cure,
      topic = topicOf(code),
    } = finding;
    const problem: Problem = {
      severity,
      code,
      file,
      ...(line && { line }),
      message,
      cure,
      topic,
      ...(target && { target }),
    };
    if (this.#areRepaired && causeOf(code).isRepairable)
      Object.assign(problem, { severity: 'info', cure: 'None is needed: Afterflash repairs it.' });
    this.#found.set(`${file}:${line}:${message}`, problem);
  }

  /** By file and line. */
  list(): Problem[] {
    return [...this.#found.values()].sort((a, b) =>
      a.file === b.file ? (a.line ?? 0) - (b.line ?? 0) : a.file < b.file ? -1 : 1,
    );
  }
}
