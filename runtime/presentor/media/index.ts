import type { ContentContext, ItemContent } from '../items/content.js';
import type { BannerContext, Soundtrack } from '../player/context.js';

/** The content of a swf, texteffect or video item. */
export function createMediaContent({ item }: ContentContext): ItemContent {
  throw new Error(`Cannot play an item of type ${item.type} yet.`);
}

export function createSoundtrack({ model }: BannerContext): Soundtrack {
  throw new Error(`Cannot play the sound of ${model.file} yet.`);
}
