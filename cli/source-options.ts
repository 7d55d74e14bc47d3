import type { Command } from 'commander';
import { mapOption, nameEncodingOption } from './options.js';

export const SOURCE_HELP = 'a folder or a zip, which is never written to';

/** Adds the options that `serve`, `check` and `migrate` share. They arrive as `SourceOptions`. */
export function addSourceOptions(command: Command): Command {
  return command.addOption(mapOption()).addOption(nameEncodingOption());
}
