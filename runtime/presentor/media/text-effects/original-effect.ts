import { failure, messageOf } from '../../../diagnostics.js';
import { needsWebGl } from '../../../swf/drawing-needs.js';
import type { Item } from '../../document/model.js';
import { create, setStyles } from '../../dom.js';
import { parametersForOriginal } from '../../effects/layers.js';
import type { Bounds, ContentContext, ItemContent } from '../../items/content.js';
import { hosted } from '../movies/host.js';
import type { Launch } from '../movies/item-player.js';
import { MovieContent } from '../movies/movie-content.js';
import { loadMovie, type MovieFile } from '../movies/movie-file.js';
import { stageSize } from '../movies/stage-layer.js';
import { loadEngine, throughEngine } from './original-engine.js';
import { lettersOf, type Look, rehearse } from './rehearsal.js';

/** Our host rehearses an effect on a stage with room for any line of text. */
const REHEARSAL_STAGE = { width: 1500, height: 600 };

/** What the rehearsals of an item found, kept so that later rounds need none. */
export interface Verdict {
  route: 1 | 2 | 3;
  bounds?: Bounds;
  /** Why each earlier route was passed over. */
  reasons: string[];
}

const verdicts = new WeakMap<Item, Verdict>();

function throughHost(
  context: ContentContext,
  file: MovieFile,
  frameRate: number,
  otherText?: string,
): Launch {
  const effect = context.item.effect!;
  const variables = parametersForOriginal(effect);
  if (effect.variationName) variables.set('variationname', effect.variationName);
  // Last, because setting it may be what starts the effect.
  variables.delete('showtext');
  variables.set('showtext', otherText ?? effect.text);
  return hosted(context, { file, frameRate, variables, scale: effect.rescale });
}

/**
 * An effect took its text if it shows those letters, or if another text makes it show something else. That holds
 * whatever its calling convention, and however it draws. Rejects with the reason when it did not.
 */
async function proveText(
  context: ContentContext,
  parent: HTMLElement,
  file: MovieFile,
  stage: { width: number; height: number },
  launchWith: (otherText?: string) => Launch,
): Promise<Look> {
  const { text } = context.item.effect!;
  const letters = lettersOf(text);
  let renderer: 'canvas' | 'webgl' = 'canvas';
  const run = (otherText?: string): Promise<Look | undefined> =>
    rehearse({
      ...stage,
      parent,
      renderer,
      signal: context.signal,
      launch: launchWith(otherText),
      letters: lettersOf(otherText ?? text),
    });
  let own = await run();
  if (!own && needsWebGl(file.swf)) {
    renderer = 'webgl';
    own = await run();
  }
  if (!own) throw failure('text-effect', 'The effect drew nothing.');
  if (own.letters === letters) return own;
  const other = await run(text.length > 2 ? (text[0] === 'W' ? 'M' : 'W') : 'WMWMW');
  // Two runs of an effect that moves at random differ whatever its text.
  const alike =
    own.atRest || !own.letters ? own.fingerprint === other?.fingerprint : own.letters === other?.letters;
  if (alike) throw failure('text-effect', 'The effect did not take the text.');
  return own;
}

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

/** Undefined when the engine is not at hand. */
type Engine = MovieFile | undefined;

const frameRateOf = (context: ContentContext, engine: Engine): number =>
  engine?.swf.frameRate || context.frameRate;

async function judge(
  context: ContentContext,
  parent: HTMLElement,
  file: MovieFile,
  engine: Engine,
): Promise<Verdict> {
  const { item, signal } = context;
  const reasons = engine ? [] : ['The original engine is not at hand.'];
  const passOver = (route: string, error: unknown): void => {
    signal.throwIfAborted();
    reasons.push(`${route} was tried: ${messageOf(error)}`);
  };
  try {
    if (engine) {
      const { inkBounds } = await proveText(context, parent, file, stageSize(parent), (text) =>
        throughEngine(context, engine, file, text),
      );
      return { route: 1, bounds: withinItem(inkBounds, item), reasons };
    }
  } catch (error) {
    passOver('The original engine', error);
  }
  try {
    const { bounds } = await proveText(context, parent, file, REHEARSAL_STAGE, (text) =>
      throughHost(context, file, frameRateOf(context, engine), text),
    );
    return { route: 2, bounds: bounds && rescaled(bounds, item.effect!.rescale), reasons };
  } catch (error) {
    passOver('The host movie', error);
  }
  return { route: 3, reasons };
}

/** A canvas says nothing to a screen reader. */
function addReadableText(content: ItemContent, text: string): void {
  const words = create('span', 'layer', content.element);
  words.textContent = text;
  setStyles(words, { overflow: 'hidden', opacity: 0, 'white-space': 'nowrap' });
}

/** Finds the first route by which an effect's own movie shows its text. Rejects when that movie is lost. */
export async function findOriginal(
  context: ContentContext,
  parent: HTMLElement,
): Promise<Verdict & { content?: ItemContent }> {
  const { item } = context;
  let verdict = verdicts.get(item);
  if (verdict?.route === 3) return verdict;
  const file = await loadMovie(context.urls(item.file!.path), context);
  const engine = await (context.engine && loadEngine(context.engine, context))?.catch((error: unknown) => {
    const message = `The original engine cannot be used, so text effects run without it. ${messageOf(error)}`;
    context.report({ severity: 'warning', code: 'engine-missing', message, file: context.engine!.url });
    return undefined;
  });
  context.signal.throwIfAborted();
  verdict ??= await judge(context, parent, file, engine);
  verdicts.set(item, verdict);
  if (verdict.route === 3) return verdict;
  const { route, bounds = { x: 0, y: 0, width: file.swf.width, height: file.swf.height } } = verdict;
  const content = new MovieContent(
    context,
    route === 1
      ? { bounds, launch: throughEngine(context, engine!, file), origin: context.takeOver() }
      : { bounds, launch: throughHost(context, file, frameRateOf(context, engine)) },
  );
  addReadableText(content, item.effect!.text);
  return { ...verdict, content };
}
