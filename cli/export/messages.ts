import { statSync } from 'node:fs';
import { decodePath } from '../../runtime/archive/paths.js';
import { complain, count, say } from '../terminal.js';
import type { Outcome } from './job.js';
import type { ExportHost } from './host.js';

const MAX_WARNINGS = 10;

export function describeBytes(bytes: number): string {
  return bytes < 1e6 ? `${Math.ceil(bytes / 1e3)} KB` : `${(bytes / 1e6).toFixed(1)} MB`;
}

/** The first line of an error, without the address of a host that is gone by now. */
export function withoutHost(text: string, host: ExportHost): string {
  return text.split('\n')[0]!.replaceAll(host.urlOf(''), '').replaceAll(host.origin, '');
}

export function sayOutcome(
  label: string,
  target: string,
  { summary, notes, warnings }: Outcome,
  host: ExportHost,
): void {
  for (const { file, message, code } of warnings.slice(0, MAX_WARNINGS)) {
    const place = file ? `${decodePath(withoutHost(file, host))}: ` : '';
    complain(`${place}warning: ${withoutHost(message, host)} [${code}]`);
  }
  if (warnings.length > MAX_WARNINGS)
    complain(`And ${count(warnings.length - MAX_WARNINGS, 'more warning')}.`);
  say(`${label}${target}: ${summary}, ${describeBytes(statSync(target).size)}.`);
  for (const note of notes) say(`    ${note}`);
}
