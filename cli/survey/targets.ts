import { folderOf } from '../archive/archive.js';
import type { Flaw, Target } from '../archive/resolve.js';
import type { Problem, ProblemCode, Problems } from './problems.js';

export interface Mention {
  holder: string;
  line?: number;
  written: string;
  target: Target;
  /** How bad a missing file is. Undefined says nothing of it: the name was only a guess. */
  ifMissing?: Problem['severity'];
  missingCode?: ProblemCode;
  /** Added to the message about a missing file. */
  consequence?: string;
}

const FLAWS: Record<Flaw, [Problem['severity'], (written: string, real: string) => string]> = {
  'wrong-case': ['error', (written, real) => `${written} has the wrong letter case: the file is ${real}.`],
  'misspelled-path': ['error', (written, real) => `${written} is not how a host spells ${real}.`],
  'root-path': ['warning', (written, real) => `${written} reaches ${real} only at the root of a host.`],
  'mapped-url': ['info', (written, real) => `${written} is mapped to ${real}.`],
};

export function quote(text: string): string {
  return `"${text.length > 300 ? `${text.slice(0, 300)}…` : text}"`;
}

/** Reports what is wrong with a reference, if anything is. */
export function checkTarget(problems: Problems, mention: Mention): void {
  const { holder, line, target, ifMissing, missingCode = 'missing-file', consequence } = mention;
  const written = quote(mention.written);
  if (target.kind === 'file' && target.flaw) {
    const [severity, describe] = FLAWS[target.flaw];
    problems.add(severity, target.flaw, holder, describe(written, target.file.path), line);
  } else if (target.kind === 'missing' && ifMissing) {
    const place =
      target.path === folderOf(holder) + mention.written ? '' : ` (looked for ${quote(target.path)})`;
    problems.add(
      ifMissing,
      missingCode,
      holder,
      `${written} is missing${place}.${consequence ? ` ${consequence}` : ''}`,
      line,
    );
  } else if (target.kind === 'remote' && target.url.protocol.startsWith('rtm')) {
    problems.add(
      'warning',
      'rtmp',
      holder,
      `${written} is an RTMP stream, which browsers cannot play.`,
      line,
    );
  } else if (target.kind === 'remote') {
    const place = target.url.protocol === 'file:' ? 'a path on its author’s computer' : 'on another host';
    problems.add('warning', 'absolute-url', holder, `${written} is ${place}.`, line);
  }
}
