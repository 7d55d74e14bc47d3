import type { Command } from 'commander';
import { keepPrivateOption, mapOption, nameEncodingOption } from './options.js';

export const SOURCE_HELP = 'a folder, zip, tar, WARC, WACZ or projector, or one page, movie or Presentor XML';

/** Adds the options that `serve`, `check` and `migrate` share. They arrive as `SourceOptions`. */
export function addSourceOptions(command: Command): Command {
  return command.addOption(mapOption()).addOption(nameEncodingOption()).addOption(keepPrivateOption());
}
