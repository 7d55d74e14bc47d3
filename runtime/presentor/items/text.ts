import { create, px, setStyles } from '../dom.js';
import { drawText } from '../text/draw-text.js';
import { fontFamily, fontsLoaded } from '../text/fonts.js';
import { type ContentContext, type ItemContent, STILL_CONTENT } from '../context/item-content.js';
import type { Bounds } from '../bounds.js';

export function createTextContent(context: ContentContext): ItemContent {
  const { nodes, xml } = context.item;
  const field = create('div', nodes.css ? 'text styled' : 'text');
  setStyles(field, {
    width: px(nodes.textfieldwidth),
    'text-align': nodes.align,
    'font-family': fontFamily(nodes.fontMC, context),
  });
  let bounds: Bounds;
  const measure = (): void => {
    bounds = { x: 0, y: 0, width: nodes.textfieldwidth ?? field.offsetWidth, height: field.offsetHeight };
  };
  // A text also changes size when a late font arrives, or when a hidden banner is shown.
  const observer = new ResizeObserver(() => {
    measure();
    context.boundsChanged();
  });
  return {
    ...STILL_CONTENT,
    element: field,
    async prepare() {
      await drawText(field, nodes.showtext.value ?? [], xml.line, context);
      await fontsLoaded(field, context.report);
      measure();
      if (!context.signal.aborted) observer.observe(field);
    },
    bounds: () => bounds,
    release: () => observer.disconnect(),
  };
}
