import { folderOf } from '../archive/archive.js';
import type { Flaw, Target } from '../archive/resolve.js';
import type { Problem, ProblemCode, Problems } from './problems.js';

export interface Mention {
  holder: string;
  line?: number;
  written: string;
  target: Target;
  /** The severity of a missing file. Undefined reports nothing, for a name that was only a guess. */
  ifMissing?: Problem['severity'];
  missingCode?: ProblemCode;
  /** How bad a file on another host is. Default: a warning. */
  ifRemote?: Problem['severity'];
  topic?: Problem['topic'];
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

/** Why a file that is missing or remote cannot be had, for an `Outlook`. */
export function reasonFor(written: string, target: Target): string {
  const name = target.kind === 'missing' ? target.path : written.replace(/\?.*/, '');
  return `${name.slice(0, 100)} is ${target.kind === 'missing' ? 'missing' : 'outside the archive'}`;
}

function faultOf(mention: Mention): Pick<Problem, 'severity' | 'code' | 'message' | 'target'> | undefined {
  const {
    holder,
    target,
    ifMissing,
    missingCode = 'missing-file',
    ifRemote = 'warning',
    consequence,
  } = mention;
  const written = quote(mention.written);
  if (target.kind === 'file' && target.flaw) {
    const [severity, describe] = FLAWS[target.flaw];
    return {
      severity,
      code: target.flaw,
      message: describe(written, target.file.path),
      target: mention.written,
    };
  }
  if (target.kind === 'missing' && ifMissing) {
    const isPlain = [folderOf(holder) + mention.written, mention.written].includes(target.path);
    const place = isPlain ? '' : ` (looked for ${quote(target.path)})`;
    const message = `${written} is missing${place}.${consequence ? ` ${consequence}` : ''}`;
    return { severity: ifMissing, code: missingCode, message, target: target.path };
  }
  if (target.kind !== 'remote') return undefined;
  const { protocol, href } = target.url;
  const remote = { severity: ifRemote, target: href.replace(/[?#].*/, '').slice(0, 300) };
  if (protocol.startsWith('rtm'))
    return { ...remote, code: 'rtmp', message: `${written} is an RTMP stream, which browsers cannot play.` };
  const place = protocol === 'file:' ? 'a path on its author’s computer' : 'on another host';
  return { ...remote, code: 'absolute-url', message: `${written} is ${place}.` };
}

/** Reports what is wrong with a reference, if anything is, and returns how bad that is. */
export function checkTarget(problems: Problems, mention: Mention): Problem['severity'] | undefined {
  const fault = faultOf(mention);
  if (fault) problems.addDiagnostic({ ...fault, line: mention.line, topic: mention.topic }, mention.holder);
  return fault?.severity;
}

/** Reports a page that a script opens. Nothing repairs its name, since only the script knows it. */
export function checkScriptedLink(problems: Problems, link: Mention & { isGuess?: boolean }): void {
  const { holder, line, written, target, isGuess } = link;
  if (target.kind !== 'file') {
    if (target.kind === 'missing' && !isGuess)
      checkTarget(problems, { ...link, ifMissing: 'warning', missingCode: 'broken-link', topic: 'other' });
    return;
  }
  const flaw = target.flaw ?? (target.isInferred && 'misspelled-path');
  if (!flaw || (isGuess && target.flaw !== 'wrong-case')) return;
  const message = FLAWS[flaw][1](quote(written), target.file.path);
  const severity = flaw === 'wrong-case' && !isGuess ? 'error' : 'warning';
  problems.addDiagnostic({ severity, code: 'script-link', message, line, target: written }, holder);
}
