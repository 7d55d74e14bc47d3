import { ExternalInterface } from '../../bridge/external-interface.js';
import { movieVariables } from '../../bridge/flash-vars.js';
import { installBridgeGlobals } from '../../bridge/globals.js';
import { Traffic } from '../../bridge/traffic.js';
import type { Player, PlayerOptions } from '../emulator/player-types.js';
import { startPlayer } from '../emulator/player.js';
import { settings } from '../settings.js';
import type { Swf } from '../swf/swf.js';
import { Avm1Scripting } from './avm1/avm1-scripting.js';
import { avm2Scripting } from './avm2/avm2-scripting.js';
import type { LinkState } from './link-movie.js';
import type { MovieAccess, MovieScripting } from './movie-scripting.js';
import { Plugin } from './plugin.js';
import { zoomMethods } from './zoom-methods.js';

/** For movies built for Flash Player 14 or later, the player escaped strings itself, as JSON does. */
const FIRST_VERSION_ESCAPED_BY_PLAYER = 25;

function refusalOf({ trusted, networking = 'all' }: PlayerOptions): string | undefined {
  if (!trusted) return 'allowScriptAccess forbids it';
  return networking === 'all' ? undefined : `allowNetworking is ${networking}`;
}

/** Starts the emulator with the movie's variables, its script access, its `loop` and the plugin's methods. */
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
    decodeStrings: decodeStrings === 'auto' ? swf.version < FIRST_VERSION_ESCAPED_BY_PLAYER : decodeStrings,
    dates: swf.avm === 2,
    callMovie: (name, args) => player.callMovie(name, args),
    onFirstFrame: (mark) => scripting.firstFrameReached?.(mark),
    report: options.report,
  });
  const access: MovieAccess = {
    options,
    loop: description.loop,
    player: () => player,
    callMovie: (name, args) => external.callMovie(name, args),
  };
  const scripting: MovieScripting =
    swf.avm === 1 ? new Avm1Scripting(swf, access) : avm2Scripting(swf, access);
  const methods = { ...scripting.methods, ...zoomMethods(swf, access) };
  const plugin = new Plugin({ link, scripting, methods, external, traffic, options });

  installBridgeGlobals();
  const player: Player = await startPlayer({
    ...options,
    bytes: scripting.bytes,
    holdTimeline: options.holdTimeline && !scripting.holdsTimeline,
    intercept: scripting.intercept,
    variables: movieVariables(description.url, description.flashVars),
    scriptHost: external,
    onFirstFrame: () => plugin.begin(),
    onTrace: (text) => traffic.emit('trace', { movie: traffic.movie, text }),
  });
  if (!options.signal?.aborted) link.answer = (method, args) => plugin.answer(method, args);
  return player;
}
