import { messageOf } from '../../../diagnostics.js';
import type { Item, PresentorDocument } from '../../document/model.js';
import type { Bounds, ContentContext } from '../../items/content.js';
import type { MovieFile } from '../movies/movie-file.js';
import { stageSize } from '../movies/stage-layer.js';
import { throughHost } from './hosted-effect.js';
import { throughEngine } from './original-engine.js';
import { type Proof, proveText } from './prove-text.js';
import type { Look } from './rehearsal.js';

/** Our host rehearses an effect on a stage with room for any line of text. */
const HOST_STAGE = { width: 1500, height: 600 };

/** What the rehearsals of an item found. */
export interface Verdict {
  route: 1 | 2 | 3;
  bounds?: Bounds;
  /** Why each earlier route was passed over. */
  reasons: string[];
}

export interface Case {
  context: ContentContext;
  /** The item's element. */
  parent: HTMLElement;
  file: MovieFile;
  engine?: MovieFile;
}

/** The latest verdict on each of a banner's effect files, which spares later items most of their rehearsals. */
const precedents = new WeakMap<PresentorDocument, Map<string, Promise<Verdict | undefined>>>();

/** The engine draws on the stage, and a link lies in the item's own pixels. */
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

async function tryRoutes({ context, parent, file, engine }: Case, precedent?: Verdict): Promise<Verdict> {
  const { item, signal } = context;
  const { text, rescale } = item.effect!;
  // Only a link needs to know where the engine draws.
  if (precedent?.route === 1 && !item.link) return { route: 1, reasons: [] };
  const reasons =
    precedent?.route === 2 ? [...precedent.reasons] : engine ? [] : ['The original engine is not at hand.'];

  async function attempt(
    route: 1 | 2,
    stage: Pick<Proof, 'width' | 'height'>,
    launchWith: Proof['launchWith'],
  ): Promise<Look | undefined> {
    try {
      return await proveText({
        ...stage,
        parent,
        signal,
        text,
        launchWith,
        trusted: precedent?.route === route,
      });
    } catch (error) {
      signal.throwIfAborted();
      reasons.push(
        `${route === 1 ? 'The original engine' : 'The host movie'} was tried: ${messageOf(error)}`,
      );
      return undefined;
    }
  }

  if (engine && precedent?.route !== 2) {
    const look = await attempt(1, stageSize(parent), (other) => throughEngine(context, engine, file, other));
    if (look) return { route: 1, bounds: withinItem(look.inkBounds, item), reasons };
  }
  const look = await attempt(2, HOST_STAGE, (other) => throughHost(context, engine, file, other));
  return look
    ? { route: 2, bounds: look.bounds && rescaled(look.bounds, rescale), reasons }
    : { route: 3, reasons };
}

/** Finds the first route by which an effect's own movie shows an item's text. */
export function judge(effectCase: Case): Promise<Verdict> {
  const { context, file } = effectCase;
  const byFile = precedents.get(context.model) ?? new Map<string, Promise<Verdict | undefined>>();
  precedents.set(context.model, byFile);
  const precedent = byFile.get(file.url) ?? Promise.resolve(undefined);
  const verdict = precedent.then((earlier) => tryRoutes(effectCase, earlier));
  // An item that left before its verdict sets no precedent.
  byFile.set(
    file.url,
    verdict.catch(() => precedent),
  );
  return verdict;
}
