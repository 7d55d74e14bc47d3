import { installAndBuild, run } from './run.js';

installAndBuild();
run('node', ['dist/cli/afterflash.js', 'serve', 'samples', ...process.argv.slice(2)]);
