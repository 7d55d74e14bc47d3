import { download } from '../../network/download.js';
import { CSS_CHARSET, decodeText } from '../document/decode.js';
import { LIMITS } from '../document/limits.js';
import type { PresentorDocument } from '../document/model.js';
import type { BannerContext } from '../context/banner-context.js';
import { firstThatExists, reportFile } from '../context/files.js';
import { applyFormat, classFor } from './formats.js';

const loads = new WeakMap<PresentorDocument, Promise<void>>();

async function load(context: BannerContext): Promise<void> {
  const { model, bannerSignal: signal } = context;
  if (!model.stylesheet) return;
  try {
    const [{ applyStylesheet }, { bytes, url }] = await Promise.all([
      import('./apply-stylesheet.js'),
      firstThatExists(context.urls(model.stylesheet.path), (url) =>
        download(url, { signal, limit: LIMITS.stylesheetBytes }),
      ),
    ]);
    await applyStylesheet(decodeText(bytes, CSS_CHARSET).text, url, context, { applyFormat, classFor });
  } catch (error) {
    reportFile(context, model.stylesheet, error, 'Texts keep their plain format.');
  }
}

/** Loads `cssfile`, once for a banner. Never rejects. */
export function loadStylesheet(context: BannerContext): Promise<void> {
  if (!loads.has(context.model)) loads.set(context.model, load(context));
  return loads.get(context.model)!;
}
