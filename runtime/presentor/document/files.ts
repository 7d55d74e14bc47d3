import type { FileReference, Item, PresentorDocument } from './model.js';
import { findElements } from './rich-text.js';
import { parsePath } from './values.js';

function inlineImages({ type, nodes, xml }: Item): FileReference[] {
  const shown = { text: [nodes.showtext], image: [nodes.title, nodes.description] };
  return (type === 'text' || type === 'image' ? shown[type] : [])
    .flatMap(({ value }) => findElements(value ?? [], 'img'))
    .flatMap(({ attributes: { src } }) =>
      src ? { path: parsePath(src), line: xml.line, kind: 'image' } : [],
    );
}

/** Every file that the banner loads, once for each line that names it. By default, for the slides that play. */
export function referencedFiles(model: PresentorDocument, slides = model.order): FileReference[] {
  const files = [...new Set(slides)].flatMap(({ sound, thumbnail, items }) => [
    sound,
    thumbnail,
    ...items.flatMap((item) => [item.file, ...inlineImages(item)]),
  ]);
  const unique = new Map<string, FileReference>();
  for (const file of [model.stylesheet, ...files]) if (file) unique.set(`${file.line} ${file.path}`, file);
  return [...unique.values()];
}
