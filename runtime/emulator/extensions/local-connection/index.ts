// Each player of Ruffle has connections of its own, which no other can reach:
// https://github.com/ruffle-rs/ruffle/blob/v0.6.0/core/src/local_connection.rs.
// Checked by "movies talk through LocalConnection".
import { holdsText } from '../../../swf/find-bytes.js';
import type { Swf } from '../../../swf/swf.js';
import { changingMovies, type RunAccess } from '../extension.js';
import type { LocalConnections } from './local-connections.js';
import { CALL } from './protocol.js';

const FIRST_VERSION = 6;

/** Many movies name the class only to read their domain. */
function usesLocalConnection({ version, body }: Swf): boolean {
  return (
    version >= FIRST_VERSION &&
    holdsText(body, 'LocalConnection') &&
    (holdsText(body, 'connect') || holdsText(body, 'send'))
  );
}

export const localConnection = changingMovies('local-connection', (options, signal) => {
  if (options.networking === 'none') return undefined;
  let run: RunAccess;
  let connections: LocalConnections | undefined;
  return {
    async prepare(swf, role) {
      if (!usesLocalConnection(swf)) return undefined;
      const { LocalConnections, changesFor } = await import('./local-connections.js');
      connections ??= new LocalConnections({
        options,
        signal,
        run: () => run,
        version: options.swf!.version,
      });
      if (role !== 'embedded') connections.begin();
      return changesFor(swf);
    },
    install: (given) => (run = given),
    calls: { [CALL]: (args) => connections?.answer(args) },
    firstFrame: () => connections?.begin(),
  };
});
