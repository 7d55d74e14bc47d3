import { Command, CommanderError, Option } from 'commander';
import { messageOf } from '../runtime/diagnostics.js';
import { check, type CheckOptions } from './check.js';
import { addCopyCommand } from './copy/command.js';
import { addExportCommand } from './export/command.js';
import { extract } from './extract.js';
import { epilogue } from './help.js';
import { addMigrateCommand } from './migrate/command.js';
import { clickUrlOption, parsePort } from './options.js';
import { DEFAULT_PORT, serve } from './serve/serve.js';
import { addPreviewCommand } from './preview/command.js';
import { addSourceOptions, SOURCE_HELP } from './source-options.js';
import { complain } from './terminal.js';
import { codeOf, EXIT, UsageError } from './usage.js';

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

addSourceOptions(program.command('serve'))
  .description('play old pages on this machine, without changing them')
  .argument('[source]', SOURCE_HELP, '.')
  .option('-p, --port <number>', `the port (default: ${DEFAULT_PORT}, or a free one)`, parsePort)
  .addOption(clickUrlOption())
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

addSourceOptions(program.command('check'))
  .description('list what is missing, broken or will not work; it writes nothing')
  .argument('<source>', SOURCE_HELP)
  .option('--all', 'print every problem, by file and line')
  .option('--json', 'print the report as JSON')
  .addOption(new Option('--csv', 'print a catalogue of the movies and banners').conflicts(['json', 'all']))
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

addMigrateCommand(program);
addExportCommand(program);
addPreviewCommand(program);

program
  .command('extract')
  .description('save a movie’s images, fonts, MP3 sounds, nested movies and binary data')
  .argument('<swf>', 'the movie')
  .argument('<folder>', 'where to save them; no file in it is replaced')
  .addHelpText(
    'after',
    epilogue(['Files are named after their symbols, or else numbered.'], ['extract banner.swf assets']),
  )
  .action(async (movie: string, folder: string) => {
    process.exitCode = await extract(movie, folder);
  });

addCopyCommand(program);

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
