import { plainText } from '../document/rich-text.js';
import { create } from '../dom.js';
import { type ContentContext, type ItemContent, STILL_CONTENT } from '../context/item-content.js';
import { loadImage } from '../context/load-image.js';

const FILLS = ['', 'fades-right', 'fades-left'];

export function createImageContent(context: ContentContext): ItemContent {
  const { nodes, file } = context.item;
  const image = create('img', `picture ${FILLS[nodes.fill]}`);
  image.alt = plainText(nodes.title.value ?? []);
  image.fetchPriority = nodes.delay ? 'low' : 'high';
  return {
    ...STILL_CONTENT,
    element: image,
    prepare: async () => void (await loadImage(image, file!, context)),
    bounds: () => ({ x: 0, y: 0, width: image.naturalWidth, height: image.naturalHeight }),
    release: () => undefined,
  };
}
