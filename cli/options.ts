import { type Command, InvalidArgumentError, Option } from 'commander';
import { type MapOption, parseMap } from './archive/maps.js';
import { requireNameEncoding } from './archive/name-encoding.js';
import type { Shard } from './shard.js';

export function parsePort(text: string): number {
  if (!/^\d+$/.test(text) || Number(text) > 65535)
    throw new InvalidArgumentError('A port is a number from 0 to 65535.');
  return Number(text);
}

export function parseShard(text: string): Shard {
  const [, index = 0, count = 0] = /^(\d+)\/(\d+)$/.exec(text)?.map(Number) ?? [];
  if (index < 1 || index > count)
    throw new InvalidArgumentError('Write i/n, with i from 1 to n, such as 2/4.');
  return { index, count };
}

function parseClickUrl(text: string): string {
  if (!/^https?:\/\//i.test(text) || !URL.canParse(text))
    throw new InvalidArgumentError('Give a whole URL that begins with http:// or https://.');
  return text;
}

export function clickUrlOption(): Option {
  return new Option('--click-url <url>', 'the clickTAG for movies that have no page').argParser(
    parseClickUrl,
  );
}

export function mapOption(): Option {
  return new Option(
    '--map <old-url=folder>',
    'load a dead host’s files from a folder in the source, or on disk (repeatable)',
  ).argParser((text, earlier: MapOption[] = []) => [...earlier, parseMap(text)]);
}

export function nameEncodingOption(): Option {
  return new Option(
    '--name-encoding <name>',
    'the encoding of file names that are not Unicode, such as cp866 (default: detected)',
  ).argParser(requireNameEncoding);
}

export function keepPrivateOption(): Option {
  return new Option(
    '--keep-private',
    'publish all that would be held back, even server source and passwords',
  );
}

/** The options of `copy` and `migrate` that add to the web files. */
export function addWebFileOptions(command: Command): Command {
  return command
    .option('--source-maps', 'also write the source maps of our scripts')
    .option('--all-fonts', 'also write the banner fonts of alphabets that no banner here uses');
}
