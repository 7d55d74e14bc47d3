import { decodeText } from './decode.js';

const PRESENTOR_NODE = /<slideitem\s[^<>]*filetype|<no(alpha|scale|pos)is(STARTEND|1)>/i;
const WEB_PAGE = /<(html|body)[\s>]/i;

/** Whether XML is meant for Presentor, even if it is broken. It parses nothing. */
export function isPresentorDocument(bytes: Uint8Array): boolean {
  const { text } = decodeText(bytes);
  const found = PRESENTOR_NODE.exec(text);
  return found !== null && !WEB_PAGE.test(text.slice(0, found.index));
}
