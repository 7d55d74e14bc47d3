import { ExternalInterface } from '../../bridge/external-interface.js';
import { movieVariables } from '../../bridge/flash-vars.js';
import { installBridgeGlobals } from '../../bridge/globals.js';
import { Traffic } from '../../bridge/traffic.js';
import { callFunction } from '../../bridge/xml/call-function.js';
import type { Player, PlayerOptions } from '../emulator/player-types.js';
import { startPlayer } from '../emulator/player.js';
import { settings } from '../settings.js';
import type { Swf } from '../swf/swf.js';
import { emptyAnswer, type LinkState } from './link-movie.js';

function refusalOf({ trusted, networking = 'all' }: PlayerOptions): string | undefined {
  if (!trusted) return 'allowScriptAccess forbids it. If you trust the movie, set that to always';
  return networking === 'all' ? undefined : `allowNetworking is ${networking}`;
}

/** Starts the emulator with variables, script access and the plugin's methods. */
export async function startScriptedPlayer(
  link: LinkState,
  swf: Swf,
  options: PlayerOptions,
): Promise<Player> {
  const { description, handles } = link;
  const names = [description.name, description.id].filter((name): name is string => Boolean(name));
  const traffic = new Traffic({ name: names[0], url: options.url, element: handles.elements[0] });
  const decodeStrings = description.settings.decodeStrings ?? settings().decodeStrings;
  const external: ExternalInterface = new ExternalInterface({
    handles,
    traffic,
    names,
    refusal: refusalOf(options),
    mayAddCallbacks: options.trusted ?? false,
    decodeStrings: decodeStrings === 'auto' ? swf.version < 25 : decodeStrings,
    callMovie: (name, args) => player.callMovie(name, args),
    report: options.report,
  });
  installBridgeGlobals();
  const player = await startPlayer({
    ...options,
    variables: movieVariables(description.url, description.flashVars),
    scriptHost: external,
    onTrace: (text) => traffic.emit('trace', { movie: traffic.movie, text }),
  });
  link.answer = (method, args) => {
    if (method === 'CallFunction') return callFunction(external, String(args[0]));
    return method === 'PercentLoaded' ? 100 : emptyAnswer(description, method, args);
  };
  return player;
}
