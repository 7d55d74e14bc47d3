import type { Command } from 'commander';
import { epilogue } from '../help.js';
import { addWebFileOptions } from '../options.js';
import { copy } from './copy.js';

export function addCopyCommand(program: Command): void {
  addWebFileOptions(program.command('copy'))
    .description('put the web files into a site or a bundler’s public folder')
    .argument('<folder>', 'where afterflash.js, swfobject.js and afterflash/ go')
    .addHelpText(
      'after',
      epilogue(
        [
          'Embed scripts such as js/swfobject.js are upgraded where they are, and each',
          'old one is kept as <name>.original. It lists the Flash pages that need a tag.',
        ],
        ['copy old-site', 'copy public'],
      ),
    )
    .action(copy);
}
