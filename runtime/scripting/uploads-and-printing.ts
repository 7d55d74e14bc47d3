import type { ExternalInterface } from '../../bridge/external-interface.js';
import type { PlayerOptions } from '../emulator/player-types.js';
import { printEdits } from '../emulator/scripting/print-edits.js';
import { isAbcTag } from '../swf/abc-strings.js';
import { holdsText } from '../swf/find-bytes.js';
import type { Swf } from '../swf/swf.js';
import type { ClassAddition } from './class-additions.js';

function namesAll({ tags }: Swf, ...names: string[]): boolean {
  return names.every((name) => tags.some((tag) => isAbcTag(tag) && holdsText(tag.body, name)));
}

/** The additions for uploads and printing. Those for ActionScript 3 are downloaded only when needed. */
export function uploadsAndPrinting(external: ExternalInterface, options: PlayerOptions): ClassAddition[] {
  return [
    printEdits,
    async (swf) =>
      namesAll(swf, 'FileReference', 'upload')
        ? (await import('../emulator/scripting/file-upload.js')).FILE_UPLOAD
        : undefined,
    async (swf) =>
      namesAll(swf, 'PrintJob', 'addPage')
        ? (await import('../emulator/scripting/print-job.js')).printJobScripts(external, options)
        : undefined,
  ];
}
