// The classic script. It may run twice in a page, and before or after the page's own embed scripts.
import { installBridgeGlobals } from '../bridge/globals.js';
import { repairPage } from '../runtime/archive/repair-page.js';
import { supersedeOtherRuffle } from '../runtime/emulator/other-ruffle.js';
import { playLinkedMovies } from '../runtime/movie-links/watch-links.js';
import { definePresentorBanner } from '../runtime/presentor/banner-element.js';
import { hasConstructedSheets } from '../runtime/style-sheets.js';
import { watchFrames } from './frames.js';
import { configure, embed, off, on, version } from './index.js';
import { activeContentGlobals } from './legacy/active-content.js';
import { swfObject1Globals } from './legacy/swfobject-1.js';
import { UFO } from './legacy/ufo.js';
import { adoptOnFirstUse } from './markup/first-use.js';
import { watcher } from './markup/watcher.js';
import { announcePlugin } from './plugin/navigator.js';
import { playerVersion } from './plugin/version.js';
import { importFromAssets, scriptUrl } from './own-files.js';
import { readScriptSettings } from './script-settings.js';
import { swfobject } from './swfobject/swfobject.js';
import type { SwfObject } from './swfobject/types.js';

/** scripts/build/web.js turns each of this script's `import()` into a call of this variable. */
declare let AFTERFLASH_IMPORT: typeof importFromAssets;

/** A global that a script made, as opposed to an element that has this id. */
function ownGlobal(name: string): unknown {
  return Object.hasOwn(window, name) ? Reflect.get(window, name) : undefined;
}

/** swfobject 2 looks for the plugin once, as it loads, so one that ran before us found none. */
function reviveSwfObject(earlier: Partial<SwfObject> | undefined): void {
  if (earlier?.ua) earlier.ua.pv = playerVersion();
  // Before 2.2, the detected version is private, so replace the methods with ours.
  else if (earlier) Object.assign(earlier, swfobject);
}

// Cascade layers are the feature test for this whole script. Without them the page is left unchanged.
if (!('CSSLayerBlockRule' in window)) throw new Error('Afterflash: this browser is too old to play movies.');

// eslint-disable-next-line prefer-const, @typescript-eslint/no-unused-vars -- The build declares and calls it.
AFTERFLASH_IMPORT = importFromAssets;
const script = document.currentScript as HTMLScriptElement | null;
const ownUrl = (): string => scriptUrl(script?.src ?? '');
readScriptSettings(script);
repairPage(script);
announcePlugin(navigator);
supersedeOtherRuffle();
reviveSwfObject(ownGlobal('swfobject') as Partial<SwfObject> | undefined);

const globals = {
  Afterflash: { version, embed, configure, on, off },
  swfobject,
  UFO,
  ...swfObject1Globals,
  ...activeContentGlobals,
};
// The page's own embed scripts stay: they work once they find the plugin, and may have been customised.
for (const [name, value] of Object.entries(globals)) if (!ownGlobal(name)) Reflect.set(window, name, value);

installBridgeGlobals();
if (hasConstructedSheets()) definePresentorBanner();
playLinkedMovies(script, ownUrl);
adoptOnFirstUse();
watcher().adoptAll();
watchFrames(window, ownUrl);
