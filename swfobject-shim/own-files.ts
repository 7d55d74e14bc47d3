// Where the classic script finds its files. A site optimiser may have moved it, merged it with others or inlined it.
import { assetUrl } from '../runtime/settings.js';

/**
 * Imports the last of these modules from `assetsUrl`. The others are its own imports: asking for them at once saves a
 * round trip, and if one fails, so does the last.
 */
export async function importFromAssets(names: string): Promise<unknown> {
  const folder = assetUrl('');
  const results = await Promise.allSettled(names.split(' ').map((name) => import(folder + name)));
  const last = results.pop()!;
  if (last.status === 'fulfilled') return last.value;
  // Markup above the script starts before the page can call `configure`.
  if (assetUrl('') !== folder) return importFromAssets(names);
  throw last.reason;
}

/** The URL from which a frame or popup loads our script. `src` is that of the tag in which it has run. */
export function scriptUrl(src: string): string {
  // Under another name and away from its folder, it may hold the site's other scripts too, which must not run again.
  const isAlone = /\/(afterflash|swfobject)\.js(\?|$)/.test(src) || assetUrl('') === AFTERFLASH_FOLDER;
  return isAlone && /^(?!data:|blob:)./.test(src) ? src : assetUrl('../afterflash.js');
}
