import type { AddedScripts } from '../../emulator/scripting/added-scripts.js';
import { holdsText } from '../../swf/find-bytes.js';
import type { Swf } from '../../swf/swf.js';
import type { LocalConnectionOptions, LocalConnections } from './local-connections.js';

const FIRST_VERSION = 6;

/** Many movies name the class only to read their domain. */
function usesLocalConnection({ version, body }: Swf): boolean {
  return (
    version >= FIRST_VERSION &&
    holdsText(body, 'LocalConnection') &&
    (holdsText(body, 'connect') || holdsText(body, 'send'))
  );
}

/** Loads LocalConnection's code for the first movie of a player that uses it. */
export class LocalConnectionsOnDemand {
  readonly #parts: LocalConnectionOptions;
  #connections: LocalConnections | undefined;
  #begun = false;

  constructor(parts: LocalConnectionOptions) {
    this.#parts = parts;
  }

  /** The player has run its first tick. */
  begin(): void {
    this.#begun = true;
    this.#connections?.begin();
  }

  async scriptsFor(swf: Swf): Promise<AddedScripts | undefined> {
    if (this.#parts.options.networking === 'none' || !usesLocalConnection(swf)) return undefined;
    const { LocalConnections, localConnectionScripts } = await import('./local-connections.js');
    this.#connections ??= new LocalConnections(this.#parts);
    if (this.#begun) this.#connections.begin();
    return localConnectionScripts(swf);
  }
}
