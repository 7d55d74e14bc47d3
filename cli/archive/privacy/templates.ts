import { lineCounter } from '../../text.js';
import type { ArchiveFile } from '../archive.js';
import { TEXT_LIMIT } from '../file-kinds.js';
import type { Findings } from '../findings.js';
import { DUMP, SOURCE, type Verdict } from './verdict.js';

const EMBEDS_FLASH =
  /<(embed|object|param)\b([^>]|[?%]>){0,500}(\.swf\b|x-shockwave-flash|d27cdb6e)|\.embedSWF\s*\(|new (SWF|Flash)Object\s*\(|AC_FL_RunContent\s*\(|\[(kml_flashembed|swf)\s/i;
/** WordPress's own editor and uploader, which visitors never see. */
const NOT_TEMPLATES = /(^|\/)wp-(admin|includes)\//;

/** Names a server template or a dump if it embeds Flash. */
export async function reportTemplate(file: ArchiveFile, verdict: Verdict, findings: Findings): Promise<void> {
  if ((verdict !== SOURCE && verdict !== DUMP) || NOT_TEMPLATES.test(file.path)) return;
  // It is named as a private file, and nothing else needs its text.
  const bytes = await file.read(Math.min(file.size, TEXT_LIMIT)).catch(() => Buffer.alloc(0));
  const text = bytes.toString(bytes[0] === 0xff && bytes[1] === 0xfe ? 'utf16le' : 'latin1');
  const at = text.search(EMBEDS_FLASH);
  if (at < 0) return;
  const message =
    verdict === SOURCE ? 'This template embeds Flash.' : 'Content in this database embeds Flash.';
  findings.add('warning', 'flash-in-template', file.path, message, lineCounter(text)(at));
}
