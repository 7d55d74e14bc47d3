import { Command, CommanderError } from 'commander';
import { messageOf } from '../runtime/diagnostics.js';
import { check, type CheckOptions } from './check.js';
import { copy } from './copy.js';
import { extract } from './extract.js';
import { migrate } from './migrate/migrate.js';
import { clickUrlOption, mapOption, nameEncodingOption, parsePort, parseShard } from './options.js';
import { DEFAULT_PORT, serve } from './serve/serve.js';
import { complain } from './terminal.js';
import { codeOf, EXIT, UsageError } from './usage.js';

function epilogue(notes: string[], examples: string[]): string {
  return ['', ...notes, '', 'Examples:', ...examples.map((example) => `  afterflash ${example}`)].join('\n');
}

const program = new Command('afterflash')
  .description('Brings old Flash pages and banner archives back to life without editing them.')
  .version(AFTERFLASH_VERSION)
  .showHelpAfterError('Add --help to see how it is called.')
  .exitOverride()
  .addHelpText(
    'after',
    epilogue(
      ['Exit codes: 0 done, 1 errors in the content or the work failed, 2 a wrong call.'],
      ['serve old-site', 'check old-site', 'migrate old-site.zip public --verify'],
    ),
  );

program
  .command('serve')
  .description('play a folder of old pages on this machine, without changing it')
  .argument('[folder]', 'the folder to serve', '.')
  .option('-p, --port <number>', `the port (default: ${DEFAULT_PORT}, or a free one)`, parsePort)
  .addOption(mapOption())
  .addOption(clickUrlOption())
  .addOption(nameEncodingOption())
  .addHelpText(
    'after',
    epilogue(
      [
        'It listens on 127.0.0.1 only, and makes the fixes of migrate on the way out.',
        'A folder with no index page lists its pages and movies.',
      ],
      ['serve old-site', 'serve old-site --port 9000 --map http://ads.example.com/=ads'],
    ),
  )
  .action(serve);

program
  .command('check')
  .description('list what is missing, broken or will not work; it writes nothing')
  .argument('<source>', 'a folder, a zip, or one page, movie or Presentor XML')
  .option('--json', 'print the report as JSON')
  .addOption(mapOption())
  .addOption(nameEncodingOption())
  .addHelpText(
    'after',
    epilogue(
      ['Exit codes: 0 no errors (there may be warnings), 1 errors in the content,', '2 a wrong call.'],
      ['check old-site', 'check old-site/contents.xml --json'],
    ),
  )
  .action(async (location: string, options: CheckOptions) => {
    process.exitCode = await check(location, options);
  });

program
  .command('migrate')
  .description('write a copy that plays on any static host, and a report')
  .argument('<source>', 'a folder or a zip, which is never written to')
  .argument('<out>', 'a new or empty folder, or the result of an earlier run')
  .addOption(mapOption())
  .addOption(clickUrlOption())
  .option('--transcode', 'add an MP4 beside each Sorenson or VP6 FLV, with an installed ffmpeg')
  .option('--verify', 'open each page in an installed Chromium, and record what it does')
  .option('--shard <i/n>', 'verify only the i-th of n shares of the pages', parseShard)
  .option(
    '--chromium <path>',
    'the browser for --verify (default: AFTERFLASH_CHROMIUM, PATH, then the usual places)',
  )
  .addOption(nameEncodingOption())
  .addHelpText(
    'after',
    epilogue(
      [
        'It exits with 0 once the archive is written; problems are in',
        '<out>/afterflash-report.html. Run it again to finish an interrupted run.',
      ],
      [
        'migrate old-site public',
        'migrate banners.zip public --click-url https://example.com/ --transcode',
        'migrate old-site public --map http://ads.example.com/=ads --verify --shard 1/4',
      ],
    ),
  )
  .action(migrate);

program
  .command('extract')
  .description('save a movie’s images, MP3 sounds, nested movies and binary data')
  .argument('<swf>', 'the movie')
  .argument('<folder>', 'where to save them; no file in it is replaced')
  .addHelpText(
    'after',
    epilogue(['Files are named after their symbols, or else numbered.'], ['extract banner.swf assets']),
  )
  .action(async (movie: string, folder: string) => {
    process.exitCode = await extract(movie, folder);
  });

program
  .command('copy')
  .description('put the web files into a site or a bundler’s public folder')
  .argument('<folder>', 'where afterflash.js, swfobject.js and afterflash/ go')
  .addHelpText(
    'after',
    epilogue(
      ['An old swfobject.js there is kept as swfobject.js.original.'],
      ['copy public', 'copy old-site/js'],
    ),
  )
  .action(copy);

// A reader such as `head` may stop listening. The work goes on, and the exit code still tells its outcome.
for (const stream of [process.stdout, process.stderr]) {
  stream.on('error', (error) => {
    if (codeOf(error) !== 'EPIPE') throw error;
  });
}

try {
  await program.parseAsync();
} catch (error) {
  if (error instanceof CommanderError) {
    process.exitCode = error.exitCode === 0 ? EXIT.ok : EXIT.usage;
  } else {
    complain(`afterflash: ${messageOf(error)}`);
    process.exitCode = error instanceof UsageError ? EXIT.usage : EXIT.failed;
  }
}
