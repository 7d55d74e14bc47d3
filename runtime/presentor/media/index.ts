import type { ContentContext, ItemContent } from '../context/item-content.js';
import { ChosenContent } from './chosen-content.js';

export { createSoundtrack } from './soundtrack.js';

/** The content of a swf, texteffect or video item. Each kind loads its code on demand. */
export function createMediaContent(context: ContentContext): ItemContent {
  return new ChosenContent(context, async (adopt, element) => {
    if (context.item.type === 'swf') await (await import('./swf/swf-item.js')).loadSwfItem(context, adopt);
    else if (context.item.type === 'video')
      await (await import('./video/video-item.js')).loadVideoItem(context, adopt);
    else await (await import('./text-effects/routes.js')).loadTextEffect(context, adopt, element);
  });
}
