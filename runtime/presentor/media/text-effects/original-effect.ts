import { messageOf } from '../../../diagnostics.js';
import type { Item } from '../../document/model.js';
import { create, setStyles } from '../../dom.js';
import type { ContentContext, ItemContent } from '../../context/item-content.js';
import { MovieContent } from '../swf/movie-content.js';
import { loadMovie } from '../swf/movie-file.js';
import { throughHost } from './hosted-effect.js';
import { loadEngine, throughEngine } from './original-engine.js';
import { chooseRoute, type RouteChoice } from './choose-route.js';

/** Cached, so that an item needs no trial run when its slide comes again. */
const choices = new WeakMap<Item, RouteChoice>();

/** Screen readers cannot read a canvas. */
function addReadableText(content: ItemContent, text: string): void {
  const words = create('span', 'layer', content.element);
  words.textContent = text;
  setStyles(words, { overflow: 'hidden', opacity: 0, 'white-space': 'nowrap' });
}

/** Chooses a route, with `content` unless it is `built-in`. Rejects if the effect's movie fails to load. */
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
  // The engine also moves the item, so it always catches up with the slide. In host.swf, an effect that is
  // over a second late starts from its beginning.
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
