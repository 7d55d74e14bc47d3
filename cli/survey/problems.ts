import type { Diagnostic } from '../../runtime/diagnostics.js';
import { SOURCE_CAUSES } from '../archive/causes.js';

/** A diagnostic about a file of the archive, with what to do about it. */
export interface Problem extends Diagnostic {
  file: string;
  cure: string;
}

const BY_MIGRATE = '`afterflash migrate` and `afterflash serve` repair it without changing the file.';
const FIND_A_COPY = 'Replace it with a whole copy, from a backup or a web archive.';

/** Problems that the archive's index and our tag put right. */
const REPAIRED_CURES = {
  'wrong-case': `Correct the letter case. Or leave it: ${BY_MIGRATE}`,
  'misspelled-path': `Write the file's real path. Or leave it: ${BY_MIGRATE}`,
  'root-path': `Make the path relative. Or leave it: ${BY_MIGRATE}`,
  'mapped-url': 'Give the same --map to `afterflash migrate` or `afterflash serve`.',
  'dead-embed-script': 'Remove the tag. `afterflash migrate` and `afterflash serve` do so.',
};

const CURES = {
  ...REPAIRED_CURES,
  'missing-file': 'Put the file at that path, or correct the name.',
  'missing-embed-script': 'None is needed: afterflash.js does that script’s work.',
  'broken-link': 'Put the file at that path, or correct the link.',
  'absolute-url': 'If that host is gone and you have its files, add --map old-url=folder.',
  'truncated-movie': FIND_A_COPY,
  'broken-movie': FIND_A_COPY,
  'empty-page': FIND_A_COPY,
  'local-connection': 'Look at the page. If the movies depend on each other, publish a recording instead.',
  socket: 'There is none: browsers cannot open raw sockets. The rest of the movie may still play.',
  rtmp: 'Point it at an FLV or MP4 file instead, if you have the video.',
  'unset-click-tag': 'Add --click-url to give it a destination.',
  'guessed-encoding': 'If letters look wrong, declare the encoding in the file, or have the host send it.',
  'page-type': 'Have the host send this file as text/html.',
  'name-clash': 'Rename one of them before the archive goes to a Windows or macOS disk.',
  'name-taken': 'Rename the file that has that name, and migrate again.',
  'unreadable-file': 'Check its permissions, or replace it with a good copy.',
  'too-large': 'If the file is genuine, make it smaller.',
  'no-ffmpeg': 'Install ffmpeg, put it on PATH, and migrate again.',
  'not-transcoded': 'None is needed: the FLV plays through the emulator.',
  'not-verified': 'Name a working Chromium or Chrome with --chromium, and migrate again.',
  'did-not-draw': 'Open the page, and look at its other problems and the browser’s console.',
  'failed-to-load': 'Put the file in the archive, or add --map old-url=folder if it was on another host.',
  'emulator-log':
    'Look at the page: many of these are harmless. A later Afterflash may bring a better emulator.',
  'page-error': 'Open the page with the browser’s console, and see whether it matters.',
};

/** Every other code comes from the Presentor reader, whose messages say what is expected. */
const DOCUMENT_CURE = 'Correct the XML there.';

export type ProblemCode = keyof typeof CURES | keyof typeof SOURCE_CAUSES;

export function withCure(diagnostic: Diagnostic, file = diagnostic.file ?? ''): Problem {
  const { severity, code, message, line } = diagnostic;
  const cure =
    CURES[code as keyof typeof CURES] ??
    SOURCE_CAUSES[code as keyof typeof SOURCE_CAUSES]?.cure ??
    DOCUMENT_CURE;
  return { severity, code, file, ...(line && { line }), message, cure };
}

/** Collects problems, each once. */
export class Problems {
  readonly #found = new Map<string, Problem>();

  /** `areRepaired`: the pages have our tag, or are about to get it. */
  constructor(private readonly areRepaired: boolean) {}

  add(severity: Problem['severity'], code: ProblemCode, file: string, message: string, line?: number): void {
    this.addDiagnostic({ severity, code, message, line }, file);
  }

  addDiagnostic(diagnostic: Diagnostic, file?: string): void {
    const problem = withCure(diagnostic, file);
    if (this.areRepaired && problem.code in REPAIRED_CURES)
      Object.assign(problem, { severity: 'info', cure: 'None is needed: Afterflash repairs it.' });
    this.#found.set(`${problem.file}:${problem.line}:${problem.message}`, problem);
  }

  /** By file and line. */
  list(): Problem[] {
    return [...this.#found.values()].sort((a, b) =>
      a.file === b.file ? (a.line ?? 0) - (b.line ?? 0) : a.file < b.file ? -1 : 1,
    );
  }
}
