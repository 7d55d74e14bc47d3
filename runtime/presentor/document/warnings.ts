import { closest } from 'fastest-levenshtein';
import type { DiagnosticCode } from '../../diagnostics.js';

/** `hint` ends the message. It is costly, so it is not called once there are too many warnings. */
export type Warn = (code: DiagnosticCode, message: string, line?: number, hint?: () => string) => void;

/** A user's text, short enough for a message. */
export function quote(text: string): string {
  return `"${text.length > 60 ? `${text.slice(0, 60)}…` : text}"`;
}

/** `fontMC` 0 to 3 need no movie. */
export const STANDARD_FONTS = 4;

export function unknownFont(fontMC: number): string {
  return `There is no font ${fontMC}, so Arial is used. The Presentor movie or the "fonts" setting can add it.`;
}

export function unsafeTextLink(href: string): string {
  return `${quote(href)} is not a web or mail address, so its text is no link.`;
}

export function didYouMean(name: string, known: readonly string[]): string {
  const lowerCased = known.map((candidate) => candidate.toLowerCase());
  const nearest = known[lowerCased.indexOf(closest(name.slice(0, 60).toLowerCase(), lowerCased))];
  return nearest ? ` Did you mean "${nearest}"?` : '';
}
