import { locate } from '../../archive/locate.js';
import { failure } from '../../diagnostics.js';
import { download } from '../../network/download.js';
import type { FileReference } from '../document/model.js';
import type { BannerContext } from './banner-context.js';
import { firstThatExists, reportFile } from './files.js';

type Outcome = 'load' | 'error' | 'slow';

function watch(
  image: HTMLImageElement,
  url: string,
  { settings, bannerSignal }: BannerContext,
): Promise<Outcome> {
  return new Promise((resolve) => {
    const finish = (outcome: Outcome): void => {
      clearTimeout(timer);
      bannerSignal.removeEventListener('abort', giveUp);
      image.onload = image.onerror = null;
      resolve(outcome);
    };
    const giveUp = (): void => finish('slow');
    const timer = setTimeout(giveUp, settings.downloadTimeout * 1000);
    bannerSignal.addEventListener('abort', giveUp);
    image.onload = () => finish('load');
    image.onerror = () => finish('error');
    image.src = url;
  });
}

async function loadFrom(url: string, image: HTMLImageElement, context: BannerContext): Promise<void> {
  const { bannerSignal: signal, settings } = context;
  const located = await locate(url);
  signal.throwIfAborted();
  const outcome = await watch(image, located, context);
  if (outcome === 'load') return;
  if (outcome === 'slow')
    throw failure('download-failed', `It did not arrive within ${settings.downloadTimeout} seconds.`, url);
  // An image element's error does not say whether the file is missing or broken.
  if (new URL(located).origin !== location.origin)
    throw failure('missing-file', 'Its host gave no image.', url);
  await download(url, { signal });
  throw failure('broken-file', 'It is not an image that this browser can read.', url);
}

/**
 * Loads through the element itself, which needs neither CORS nor a `blob:` URL. The load continues after the
 * slide has left, so that a stalled download is reported even for a short slide. Resolves with whether there
 * is a picture.
 */
export async function loadImage(
  image: HTMLImageElement,
  file: FileReference,
  context: BannerContext,
): Promise<boolean> {
  image.draggable = false;
  // Otherwise a browser may show a large photo a few frames late.
  image.decoding = 'sync';
  try {
    await firstThatExists(context.urls(file.path), (url) => loadFrom(url, image, context));
    return true;
  } catch (error) {
    // On a slow connection, a large photo may be partly shown and still finish.
    const arriving = !image.complete && image.naturalWidth > 0 && !context.bannerSignal.aborted;
    reportFile(
      context,
      file,
      error,
      arriving ? 'What has arrived is shown.' : 'The banner plays without it.',
    );
    if (arriving) return true;
    image.removeAttribute('src');
    image.hidden = true;
    return false;
  }
}
