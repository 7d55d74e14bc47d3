import type { Command } from 'commander';
import { epilogue } from '../help.js';
import { clickUrlOption, parseShard } from '../options.js';
import { addSourceOptions } from '../source-options.js';
import { exportBanners } from './export.js';
import {
  type ExportOptions,
  FORMATS,
  MAX_SECONDS,
  numberParser,
  parseBackground,
  parseClick,
  parseFormat,
  parseJobs,
} from './options.js';

export function addExportCommand(program: Command): void {
  const command = program
    .command('export')
    .description('save a banner as a video, a GIF, a still or an HTML5 zip, with an installed Chromium')
    .argument('<source>', 'a movie, a Presentor XML, a page (its first movie), or a whole archive')
    .argument('<target>', `a file that ends in ${FORMATS.join(', ')}, or a folder with --format`)
    .option('--duration <seconds>', 'the length (default: once through)', numberParser(0.01, MAX_SECONDS))
    .option(
      '--at <seconds>',
      'a still’s moment (default: one that shows the content)',
      numberParser(0, MAX_SECONDS),
    )
    .option('--scale <n>', 'draw it this many times as large', numberParser(0.1, 32))
    .option('--fps <n>', 'frames a second (default: the movie’s own)', numberParser(0.1, 120))
    .option('--background <colour>', '#rrggbb, or transparent for a png, webm or gif', parseBackground)
    .option('--flash-vars <pairs>', 'such as "a=1&b=2"; they win over the page’s')
    .option('--click <x,y@seconds>', 'click there at that time; may be repeated', parseClick)
    .option('--auto-play', 'press the only button of a movie that stands still')
    .addOption(Object.assign(clickUrlOption(), { description: 'the clickTag of a zip' }))
    .option('--emulator', 'put the emulator in a zip, even if a recording could stand for the movie')
    .option('--max-size <KB>', 'lower a zip’s quality and frame rate until it fits', numberParser(1, 100_000))
    .option('--format <name>', 'export every banner of the source into the target folder', parseFormat)
    .option('--shard <i/n>', 'export only the i-th of n shares of the banners', parseShard)
    .option('--jobs <n>', 'export this many banners at once (default: one for each core)', parseJobs)
    .option('--overwrite', 'replace files that exist')
    .option('--chromium <path>', 'the browser (default: AFTERFLASH_CHROMIUM, PATH, then the usual places)');
  addSourceOptions(command)
    .addHelpText(
      'after',
      epilogue(
        [
          'Time is stepped, so every run gives the same frames, however slow the machine.',
          'Run an archive’s export again to finish it. It exits with 1 if a banner failed.',
        ],
        [
          'export banner.swf banner.mp4',
          'export contents.xml banner.gif --scale 0.5 --fps 12',
          'export index.html still.png --at 3 --background transparent',
          'export cartoon.swf cartoon.mp4 --click 275,300@1',
          'export old-site videos --format webm',
        ],
      ),
    )
    .action(async (location: string, target: string, options: ExportOptions) => {
      process.exitCode = await exportBanners(location, target, options);
    });
}
