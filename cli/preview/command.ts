import type { Command } from 'commander';
import { epilogue } from '../help.js';
import { parsePort } from '../options.js';
import { preview, PREVIEW_PORT } from './preview.js';

export function addPreviewCommand(program: Command): void {
  program
    .command('preview')
    .description('show a Presentor banner with a timeline while you edit its XML')
    .argument('[banner]', 'its XML, the folder of its contents.xml, or a page that shows it', 'contents.xml')
    .option('-p, --port <number>', `the port (default: ${PREVIEW_PORT}, or a free one)`, parsePort)
    .addHelpText(
      'after',
      epilogue(
        [
          'It listens on 127.0.0.1 only, and only reads the banner’s files.',
          'Give the page if the XML’s paths start from the page’s folder.',
        ],
        ['preview contents.xml', 'preview old-site/index.htm --port 9000'],
      ),
    )
    .action(preview);
}
