import { ExternalInterface } from '../../bridge/external-interface.js';
import { movieVariables } from '../../bridge/flash-vars.js';
import { installBridgeGlobals } from '../../bridge/globals.js';
import { Traffic } from '../../bridge/traffic.js';
import { legacyEncoding } from '../codepage.js';
import { NineSliceOnDemand } from '../emulator/nine-slice/on-demand.js';
import type { Player, PlayerOptions } from '../emulator/player-types.js';
import { startPlayer } from '../emulator/player.js';
import { externalInterfaceClass } from '../emulator/scripting/external-interface-class.js';
import { withInitActionsInOrder } from '../emulator/scripting/init-actions.js';
import { MovieCopies } from '../emulator/scripting/movie-copies.js';
import { setupMovieOf } from '../emulator/scripting/setup-movie.js';
import { copyIfNeeded } from '../emulator/scripting/splice-movie.js';
import { netStreamScripts } from '../emulator/video/net-stream-scripts.js';
import { settings } from '../settings.js';
import { readSwf, type Swf } from '../swf/swf.js';
import { Avm1Scripting } from './avm1/avm1-scripting.js';
import { childMoviesStep } from './child-movies.js';
import { ClassAdditions } from './class-additions.js';
import { ForeignMovies } from './foreign-movies.js';
import type { LinkState } from './link-movie.js';
import { LocalConnectionsOnDemand } from './local-connection/on-demand.js';
import { mainTimelineScripting } from './main-timeline-scripting.js';
import type { MovieAccess, MovieScripting } from './movie-scripting.js';
import { Plugin } from './plugin.js';
import { uploadsAndPrinting } from './uploads-and-printing.js';
import { zoomMethods } from './zoom-methods.js';

/** For movies built for Flash Player 14 or later, the player escaped strings itself, as JSON does. */
const FIRST_VERSION_ESCAPED_BY_PLAYER = 25;

function refusalOf({ trusted, networking = 'all' }: PlayerOptions): string | undefined {
  if (!trusted) return 'allowScriptAccess forbids it';
  return networking === 'all' ? undefined : `allowNetworking is ${networking}`;
}

function chooseScripting(swf: Swf, access: MovieAccess, modify: boolean): MovieScripting {
  if (modify && swf.avm === 1) return new Avm1Scripting(swf, access);
  const mayCall = modify && access.options.trusted;
  return mainTimelineScripting(swf, access, mayCall ? externalInterfaceClass(swf) : undefined);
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
  const modify = description.settings.modifyMovies ?? settings().modifyMovies;
  const reordered = modify && withInitActionsInOrder(swf);
  if (reordered) return startScriptedPlayer(link, await readSwf(reordered), { ...options, bytes: reordered });
  const external: ExternalInterface = new ExternalInterface({
    handles,
    traffic,
    names,
    refusal: refusalOf(options),
    mayAddCallbacks: options.trusted ?? false,
    decodeStrings: decodeStrings === 'auto' ? swf.version < FIRST_VERSION_ESCAPED_BY_PLAYER : decodeStrings,
    dates: swf.avm === 2 && modify,
    callMovie: (name, args) => player.callMovie(name, args),
    report: options.report,
  });
  const access: MovieAccess = {
    options,
    loop: description.loop,
    player: () => player,
    callMovie: (name, args) => external.callMovie(name, args),
  };
  const scripting = chooseScripting(swf, access, modify);
  const methods = { ...scripting.methods, ...zoomMethods(swf, access) };
  const plugin = new Plugin({ link, scripting, methods, external, traffic, options });

  const { holdingTag } = scripting;
  const loop = description.loop || !modify;
  const copies = new MovieCopies();
  const copy = copyIfNeeded(swf, { loop, prologue: holdingTag && [holdingTag] });
  if (copy) copies.setEmbedded(options.bytes, copy);
  const nineSlice = new NineSliceOnDemand();
  const playerOptions: PlayerOptions = {
    ...options,
    holdTimeline: options.holdTimeline && !holdingTag,
    variables: movieVariables(description.url, description.flashVars, legacyEncoding(description.settings)),
    scriptHost: external,
    onCore: (core) => {
      copies.coreStarted(core);
      nineSlice.coreStarted(core);
    },
    onFirstFrame: () => {
      options.onFirstFrame?.();
      connections.begin();
      plugin.begin();
    },
    onTrace: (text) => traffic.emit('trace', { movie: traffic.movie, text }),
  };
  const connections = new LocalConnectionsOnDemand({
    external,
    options: playerOptions,
    version: swf.version,
  });
  const classes = new ClassAdditions(
    swf,
    modify
      ? [
          (movie) => connections.scriptsFor(movie),
          nineSlice.prepareFor,
          netStreamScripts,
          ...uploadsAndPrinting(external, options),
        ]
      : [],
  );
  const guarded = options.trusted && description.allowScriptAccess !== 'always';
  const foreign = guarded ? new ForeignMovies(swf, external, options.report) : undefined;
  playerOptions.setupMovie = setupMovieOf(swf, [...scripting.added, ...(await classes.forEmbedded())]);
  playerOptions.fetchStep = childMoviesStep({ scripting, classes, foreign, copies, loop });
  playerOptions.allowsUrl = foreign?.allowsUrl;

  installBridgeGlobals();
  const player: Player = await startPlayer(playerOptions);
  if (!options.signal?.aborted) link.answer = (method, args) => plugin.answer(method, args);
  return player;
}
