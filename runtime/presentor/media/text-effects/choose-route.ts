import { messageOf } from '../../../diagnostics.js';
import type { Item, PresentorDocument } from '../../document/model.js';
import type { ContentContext } from '../../context/item-content.js';
import type { Bounds } from '../../bounds.js';
import type { MovieFile } from '../swf/movie-file.js';
import { stageSize } from '../swf/stage-layer.js';
import { throughHost } from './hosted-effect.js';
import { throughEngine } from './original-engine.js';
import { type TextCheck, checkText } from './check-text.js';
import type { Snapshot } from './trial-run.js';

/** The stage for trial runs in host.swf, with room for any line of text. */
const HOST_STAGE = { width: 1500, height: 600 };

/** What draws an effect: the archive's own Presentor movie, our host movie, or our built-in effect. */
export type Route = 'engine' | 'host' | 'built-in';

/** What the trial runs of an item found. */
export interface RouteChoice {
  route: Route;
  bounds?: Bounds;
  /** Why each earlier route was passed over. */
  reasons: string[];
}

export interface RouteRequest {
  context: ContentContext;
  /** The item's element. */
  parent: HTMLElement;
  file: MovieFile;
  engine?: MovieFile;
}

/** The latest choice for each of a banner's effect files, which spares later items most of their trial runs. */
const latestChoices = new WeakMap<PresentorDocument, Map<string, Promise<RouteChoice | undefined>>>();

/** Converts bounds on the stage, where the engine draws, to the item's own pixels, which its link uses. */
function withinItem({ x, y, width, height }: Bounds, { points }: Item): Bounds {
  const start = points[1]!;
  const [scaleX, scaleY] = [start.scaleX || 1, start.scaleY || 1];
  const [left, top] = [(x - start.x) / scaleX, (y - start.y) / scaleY];
  const [across, down] = [width / scaleX, height / scaleY];
  return {
    x: Math.min(left, left + across),
    y: Math.min(top, top + down),
    width: Math.abs(across),
    height: Math.abs(down),
  };
}

function rescaled({ x, y, width, height }: Bounds, scale: number): Bounds {
  return { x: x * scale, y: y * scale, width: width * scale, height: height * scale };
}

async function tryRoutes(
  { context, parent, file, engine }: RouteRequest,
  earlier?: RouteChoice,
): Promise<RouteChoice> {
  const { item, signal } = context;
  const { text, rescale } = item.effect!;
  // The file is known to work in the engine, so a trial run is only needed to measure bounds for a link.
  if (earlier?.route === 'engine' && !item.link) return { route: 'engine', reasons: [] };
  const reasons =
    earlier?.route === 'host' ? [...earlier.reasons] : engine ? [] : ['The original engine is not at hand.'];

  async function attempt(
    route: 'engine' | 'host',
    stage: Pick<TextCheck, 'width' | 'height'>,
    launchWith: TextCheck['launchWith'],
  ): Promise<Snapshot | undefined> {
    try {
      return await checkText({
        ...stage,
        parent,
        signal,
        text,
        launchWith,
        trusted: earlier?.route === route,
      });
    } catch (error) {
      signal.throwIfAborted();
      reasons.push(
        `${route === 'engine' ? 'The original engine' : 'The host movie'} was tried: ${messageOf(error)}`,
      );
      return undefined;
    }
  }

  if (engine && earlier?.route !== 'host') {
    const snapshot = await attempt('engine', stageSize(parent), (other) =>
      throughEngine(context, engine, file, other),
    );
    if (snapshot) return { route: 'engine', bounds: withinItem(snapshot.inkBounds, item), reasons };
  }
  const snapshot = await attempt('host', HOST_STAGE, (other) => throughHost(context, engine, file, other));
  return snapshot
    ? { route: 'host', bounds: snapshot.bounds && rescaled(snapshot.bounds, rescale), reasons }
    : { route: 'built-in', reasons };
}

/** Finds the first route by which an effect's own movie shows an item's text. */
export function chooseRoute(request: RouteRequest): Promise<RouteChoice> {
  const { context, file } = request;
  const byFile = latestChoices.get(context.model) ?? new Map<string, Promise<RouteChoice | undefined>>();
  latestChoices.set(context.model, byFile);
  const earlier = byFile.get(file.url) ?? Promise.resolve(undefined);
  const choice = earlier.then((result) => tryRoutes(request, result));
  // An item that is released during its trial runs leaves the earlier choice in place.
  byFile.set(
    file.url,
    choice.catch(() => earlier),
  );
  return choice;
}
