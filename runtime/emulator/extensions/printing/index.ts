import { OWN_PREFIX } from '../../../../bridge/external-interface.js';
import { namesAll } from '../../scripting/movie-changes.js';
import { changingMovies, type RunAccess } from '../extension.js';
import { isPrintTrace, printingScripts, redirectPrintCalls } from './print-actions.js';

export const printing = changingMovies('printing', (options) => {
  let run: RunAccess;
  let printJob: typeof import('./print-job.js') | undefined;
  return {
    async prepare(swf) {
      if (swf.avm === 1) return printingScripts(swf).length > 0 ? { edit: redirectPrintCalls } : undefined;
      if (!namesAll(swf, 'PrintJob', 'addPage')) return undefined;
      return (printJob = await import('./print-job.js')).PRINT_JOB;
    },
    install: (given) => (run = given),
    // The dialog blocks, so it waits until the movie's script has ended.
    calls: {
      [`${OWN_PREFIX}printJob`]: ([pages]) => void setTimeout(() => printJob?.printPages(pages, options)),
    },
    takesTrace(line) {
      if (!isPrintTrace(line)) return undefined;
      run.navigate('print:', '');
      return true;
    },
  };
});
