import { answerWithoutMovie, PLUGIN_METHODS, type PluginMethod } from '../../bridge/plugin-methods.js';
import { settings } from '../../runtime/settings.js';
import { FLASH_TYPE } from '../plugin/version.js';
import { isPluginElement } from './recognise.js';
import { watcher } from './watcher.js';

function methodOf(holder: HTMLElement | HTMLCollection, name: PluginMethod | 'focus'): unknown {
  // An object and an embed that share a name are found as a collection.
  const element = holder instanceof HTMLCollection ? (holder[1] as HTMLElement | undefined) : holder;
  if (!element || !isPluginElement(element)) return undefined;
  const isPlaced = watcher().adopt(element);
  if (Object.hasOwn(element, name)) return Reflect.get(element, name);
  if (name === 'focus') return element === holder ? Reflect.get(HTMLElement.prototype, name) : undefined;
  // Detection scripts ask an object that has no movie for the player's version.
  if (isPlaced || !element.isConnected || element.getAttribute('type') !== FLASH_TYPE) return undefined;
  return (...args: unknown[]) => answerWithoutMovie(name, args, settings().flashVersion);
}

/** Old scripts call a movie in the same tick in which they wrote it, before any MutationObserver runs. */
export function adoptOnFirstUse(): void {
  for (const { prototype } of [HTMLObjectElement, HTMLEmbedElement, HTMLCollection]) {
    for (const name of [...PLUGIN_METHODS, 'focus'] as const) {
      Object.defineProperty(prototype, name, {
        configurable: true,
        get(this: HTMLElement) {
          return this === prototype ? undefined : methodOf(this, name);
        },
        set(this: HTMLElement, value: unknown) {
          Object.defineProperty(this, name, { value, configurable: true, writable: true, enumerable: true });
        },
      });
    }
  }
}
