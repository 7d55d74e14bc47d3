import { ExternalInterface } from '../../bridge/external-interface.js';
import { movieVariables } from '../../bridge/flash-vars.js';
import { installBridgeGlobals } from '../../bridge/globals.js';
import { Traffic } from '../../bridge/traffic.js';
import { legacyEncoding } from '../codepage.js';
import type { Player, PlayerOptions } from '../emulator/player-types.js';
import { startPlayer } from '../emulator/player.js';
import type { Swf } from '../swf/swf.js';
import { Avm1Scripting } from './avm1/avm1-scripting.js';
import { ForeignMovies } from './foreign-movies.js';
import type { LinkState } from './link-movie.js';
import { mainTimelineScripting } from './main-timeline-scripting.js';
import type { MovieAccess, MovieScripting } from './movie-scripting.js';
import { Plugin } from './plugin.js';
import { StringEscapes } from './string-escapes.js';
import { zoomMethods } from './zoom-methods.js';

/** For movies built for Flash Player 14 or later, the player escaped strings itself, as JSON does. */
const FIRST_VERSION_ESCAPED_BY_PLAYER = 25;

function refusalOf({ trusted, networking = 'all' }: PlayerOptions): string | undefined {
  if (!trusted) return 'allowScriptAccess forbids it';
  return networking === 'all' ? undefined : `allowNetworking is ${networking}`;
}

/** Starts the emulator with the movie's variables, its script access and the plugin's methods. */
export async function startScriptedPlayer(
  link: LinkState,
  swf: Swf,
  options: PlayerOptions,
): Promise<Player> {
  const { description, handles } = link;
  const names = [description.name, description.id].filter((name): name is string => Boolean(name));
  const traffic = new Traffic({ name: names[0], url: options.url, element: handles.elements[0] });
  const { decodeStrings } = options.settings;
  const escapes = new StringEscapes(swf);
  const autoDecoding = swf.version < FIRST_VERSION_ESCAPED_BY_PLAYER && escapes.areIn;
  const external: ExternalInterface = new ExternalInterface({
    handles,
    traffic,
    names,
    refusal: refusalOf(options),
    mayAddCallbacks: options.trusted ?? false,
    decodeStrings: decodeStrings === 'auto' ? autoDecoding : decodeStrings && (() => true),
    dates: () => swf.avm === 2 && player.uses('external-interface'),
    callMovie: (name, args) => player.callMovie(name, args),
    report: options.report,
  });
  const access: MovieAccess = {
    options,
    player: () => player,
    callMovie: (name, args) => external.callMovie(name, args),
  };
  const avm1 = swf.avm === 1 ? new Avm1Scripting(swf, access) : undefined;
  const mainTimeline = mainTimelineScripting(swf, access);
  const scripting = (): MovieScripting => (avm1 && player.uses('plugin-methods') ? avm1 : mainTimeline);
  const plugin = new Plugin({ link, scripting, zoom: zoomMethods(swf, access), external, traffic, options });
  const guarded = options.trusted && description.allowScriptAccess !== 'always';
  const foreign = guarded ? new ForeignMovies(swf, external, options.report) : undefined;

  installBridgeGlobals();
  const player: Player = await startPlayer({
    ...options,
    swf,
    variables: movieVariables(description.url, description.flashVars, legacyEncoding(options.settings)),
    scriptHost: external,
    allowsUrl: foreign?.allowsUrl,
    loads: {
      mayRefuse: (realUrl) => foreign?.isForeign(realUrl) ?? false,
      onMovie(file, loaded) {
        foreign?.checkAccess(file, loaded);
        if (loaded) escapes.movieLoaded(loaded);
        return avm1?.downloaded(file.url, loaded) ?? false;
      },
      onOther: (url) => avm1?.downloaded(url, undefined),
    },
    onFirstFrame() {
      options.onFirstFrame?.();
      plugin.begin();
    },
    onTrace: (text) => traffic.emit('trace', { movie: traffic.movie, text }),
  });
  if (!options.signal?.aborted) link.answer = (method, args) => plugin.answer(method, args);
  return player;
}
