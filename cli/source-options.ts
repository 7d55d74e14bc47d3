import { type Command, Option } from 'commander';
import { keepPrivateOption, mapOption, nameEncodingOption } from './options.js';

export const SOURCE_HELP = 'a folder, zip, tar, WARC, WACZ or projector, or one page, movie or Presentor XML';

/** Adds the options that `serve`, `check` and `migrate` share. They arrive as `SourceOptions`. */
export function addSourceOptions(command: Command): Command {
  const publish = new Option(
    '--publish <path>',
    'publish a file, folder or pattern that would be held back (repeatable)',
  ).argParser((path, earlier: string[] = []) => [...earlier, path]);
  for (const option of [mapOption(), nameEncodingOption(), publish, keepPrivateOption()])
    command.addOption(option);
  return command;
}
