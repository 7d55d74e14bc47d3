import { messageOf } from '../../../diagnostics.js';
import type { Item } from '../../document/model.js';
import { create, setStyles } from '../../dom.js';
import type { ContentContext, ItemContent } from '../../items/content.js';
import { MovieContent } from '../movies/movie-content.js';
import { loadMovie } from '../movies/movie-file.js';
import { throughHost } from './hosted-effect.js';
import { loadEngine, throughEngine } from './original-engine.js';
import { judge, type Verdict } from './verdict.js';

/** Later rounds of a banner need no rehearsal. */
const verdicts = new WeakMap<Item, Verdict>();

/** A canvas says nothing to a screen reader. */
function addReadableText(content: ItemContent, text: string): void {
  const words = create('span', 'layer', content.element);
  words.textContent = text;
  setStyles(words, { overflow: 'hidden', opacity: 0, 'white-space': 'nowrap' });
}

/** An effect's own movie as the item's content, if any route feeds it. Rejects when that movie is lost. */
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
  verdict ??= await judge({ context, parent, file, engine });
  verdicts.set(item, verdict);
  if (verdict.route === 3) return verdict;
  const { route, bounds = { x: 0, y: 0, width: file.swf.width, height: file.swf.height } } = verdict;
  // The engine also moves the item, so it must keep the slide's time. A late effect alone still shows its entrance.
  const content = new MovieContent(
    context,
    route === 1
      ? {
          bounds,
          catchesUp: Infinity,
          launch: throughEngine(context, engine!, file),
          origin: context.takeOver(),
        }
      : { bounds, catchesUp: 1, launch: throughHost(context, engine, file) },
  );
  addReadableText(content, item.effect!.text);
  return { ...verdict, content };
}
