import type { ContentContext } from '../../context/item-content.js';
import { reportFile } from '../../context/files.js';
import type { Adopt } from '../chosen-content.js';
import type { Route } from './choose-route.js';

const ROUTE_NAMES = {
  engine: 'the original engine',
  host: 'the host movie',
  'built-in': 'a built-in effect',
};

function reportRoute(
  { item, model, report }: ContentContext,
  route: Route,
  reasons: string[],
  severity: 'info' | 'warning' = 'info',
): void {
  const name = item.file ? `"${item.file.path}"` : 'This text effect';
  const message = [`${name} is drawn by ${ROUTE_NAMES[route]}.`, ...reasons].join(' ');
  report({ severity, code: 'text-effect-route', message, file: model.file, line: item.xml.line });
}

/** Resolves with whether the effect's own movie now shows the item. */
async function tryOriginal(context: ContentContext, adopt: Adopt, parent: HTMLElement): Promise<boolean> {
  try {
    const { findOriginal } = await import('./original-effect.js');
    const { route, reasons, content } = await findOriginal(context, parent);
    if (content) await adopt(content);
    reportRoute(
      context,
      route,
      content ? [...reasons, 'The effect took the text.'] : reasons,
      content ? 'info' : 'warning',
    );
    return content !== undefined;
  } catch (error) {
    if (error === context.signal.reason) throw error;
    reportFile(context, context.item.file!, error, 'A built-in effect shows its text.');
    reportRoute(context, 'built-in', ['Its file cannot be used.']);
    return false;
  }
}

/** Shows a text effect by the first `Route` that works, and reports which. `parent` is the item's element. */
export async function loadTextEffect(
  context: ContentContext,
  adopt: Adopt,
  parent: HTMLElement,
): Promise<void> {
  const { item, model, settings, frameRate } = context;
  const effect = item.effect!;
  if (settings.textEffects === 'built-in')
    reportRoute(context, 'built-in', ['The page asks for built-in effects.']);
  else if (!item.file) reportRoute(context, 'built-in', ['It names no file.']);
  else if (!effect.text.trim()) reportRoute(context, 'built-in', ['It has no text.']);
  else if (await tryOriginal(context, adopt, parent)) return;

  const { createBuiltInEffect } = await import('../../effects/index.js');
  await adopt(
    createBuiltInEffect({
      fileName: item.file?.path,
      effect,
      frameRate,
      settings,
      fonts: context.fonts,
      report: (diagnostic) => context.report({ file: model.file, line: item.xml.line, ...diagnostic }),
    }),
  );
}
