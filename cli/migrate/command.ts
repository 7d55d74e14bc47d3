import type { Command } from 'commander';
import { epilogue } from '../help.js';
import { addWebFileOptions, clickUrlOption, parseShard } from '../options.js';
import { addSourceOptions, SOURCE_HELP } from '../source-options.js';
import { migrate } from './migrate.js';
import type { MigrateOptions } from './options.js';

export function addMigrateCommand(program: Command): void {
  addWebFileOptions(addSourceOptions(program.command('migrate')))
    .description('write a copy that plays on any static host, and a report')
    .argument('<source>', SOURCE_HELP)
    .argument('<out>', 'a new or empty folder, or the result of an earlier run')
    .option('--overwrite', 'also replace the files that you have changed in <out>')
    .option('--title <text>', 'the heading of the portfolio that an archive with no home page gets')
    .addOption(clickUrlOption())
    .option(
      '--text-fallback',
      'put each Presentor banner’s words and links into its page, for search engines',
    )
    .option('--transcode', 'add an MP4 beside each Sorenson or VP6 FLV, with an installed ffmpeg')
    .option('--verify', 'open each page in an installed Chromium, and record what it does')
    .option('--posters', 'save a still of each movie, which its page then shows at once')
    .option('--light', 'as --posters, and publish simple banners as recordings that need no emulator')
    .option('--shard <i/n>', 'open only the i-th of n shares of the pages', parseShard)
    .option(
      '--chromium <path>',
      'the browser for --verify, --posters and --light (default: AFTERFLASH_CHROMIUM, PATH, then the usual places)',
    )
    .addHelpText(
      'after',
      epilogue(
        [
          'It exits with 0 once the archive is written; problems are in',
          '<out>/afterflash-report.html. If a file cannot be written, it exits with 1.',
          'Run it again to finish or to update. Your edits in <out> are kept and named.',
        ],
        [
          'migrate old-site public',
          'migrate banners.zip public --click-url https://example.com/ --transcode',
          'migrate old-site public --map http://ads.example.com/=ads --verify --shard 1/4',
        ],
      ),
    )
    .action(async (location: string, out: string, options: MigrateOptions) => {
      process.exitCode = await migrate(location, out, options);
    });
}
