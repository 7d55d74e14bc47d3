import { abcStrings } from './abc-strings.js';
import type { Swf } from './swf.js';

const XML_NAME = /[^./\\\s]\.xml(\?.*)?$/i;

/** The XML files that a Presentor movie names itself, or undefined when it is some other movie. */
export function presentorDocumentNames(swf: Swf): string[] | undefined {
  if (swf.avm !== 2) return undefined;
  const strings = abcStrings(swf);
  if (!strings.has('slideitem') || !strings.has('noalphaisSTARTEND')) return undefined;
  return [...strings].filter((text) => XML_NAME.test(text));
}

/** The XML files that went with a movie of this name in the Presentor package, or none for other names. */
export function customaryDocumentNames(movieFileName: string): string[] {
  const suffix = /^presentor(.*)\.swf$/i.exec(movieFileName)?.[1];
  if (suffix === undefined) return [];
  return suffix ? [`contents${suffix}.xml`, 'contents.xml'] : ['contents.xml'];
}

/** The XML files among a movie's decoded flashVars. No variable name is customary, so any will do. */
export function documentNamesInVariables(values: Iterable<string>): string[] {
  return [...values].map((value) => value.trim()).filter((value) => XML_NAME.test(value));
}
