import { messageOf } from '../../../diagnostics.js';
import type { Item } from '../../document/model.js';
import { create, setStyles } from '../../dom.js';
import type { ContentContext, ItemContent } from '../../context/item-content.js';
import { MovieContent } from '../swf/movie-content.js';
import { loadMovie } from '../swf/movie-file.js';
import { throughHost } from './hosted-effect.js';
import { loadEngine, throughEngine } from './original-engine.js';
import { chooseRoute, type RouteChoice } from './choose-route.js';

/** Later rounds of a banner need no trial run. */
const choices = new WeakMap<Item, RouteChoice>();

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
): Promise<RouteChoice & { content?: ItemContent }> {
  const { item } = context;
  let choice = choices.get(item);
  if (choice?.route === 'built-in') return choice;
  const file = await loadMovie(context.urls(item.file!.path), context);
  const engine = await (context.engine && loadEngine(context.engine, context))?.catch((error: unknown) => {
    const message = `The original engine cannot be used, so text effects run without it. ${messageOf(error)}`;
    context.report({ severity: 'warning', code: 'engine-missing', message, file: context.engine!.url });
    return undefined;
  });
  context.signal.throwIfAborted();
  choice ??= await chooseRoute({ context, parent, file, engine });
  choices.set(item, choice);
  if (choice.route === 'built-in') return choice;
  const { route, bounds = { x: 0, y: 0, width: file.swf.width, height: file.swf.height } } = choice;
  // The engine also moves the item, so it must keep the slide's time. A late effect alone still shows its entrance.
  const content = new MovieContent(
    context,
    route === 'engine'
      ? {
          bounds,
          catchesUp: Infinity,
          launch: throughEngine(context, engine!, file),
          origin: context.takeOver(),
        }
      : { bounds, catchesUp: 1, launch: throughHost(context, engine, file) },
  );
  addReadableText(content, item.effect!.text);
  return { ...choice, content };
}
