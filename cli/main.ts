import { Command, CommanderError } from 'commander';
import { messageOf } from '../runtime/diagnostics.js';
import { serve } from './serve/serve.js';
import { complain } from './terminal.js';
import { EXIT, UsageError } from './usage.js';

const program = new Command('afterflash').version(AFTERFLASH_VERSION).exitOverride();

program
  .command('serve')
  .description('play a folder of old pages on this machine, without changing it')
  .argument('[folder]', 'the folder to serve', '.')
  .option('-p, --port <number>', 'the port (default: 8080, or a free one)', Number)
  .action(serve);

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
