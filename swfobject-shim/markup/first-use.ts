import { FLASH_TYPE, playerVersion } from '../plugin/version.js';
import { isPluginElement } from './recognise.js';
import { watcher } from './watcher.js';

function methodOf(holder: HTMLElement | HTMLCollection, name: string): unknown {
  // An object and an embed that share a name are found as a collection.
  const element = holder instanceof HTMLCollection ? (holder[0] as HTMLElement | undefined) : holder;
  if (!element || !isPluginElement(element)) return undefined;
  watcher().adopt(element);
  const method: unknown = Object.hasOwn(element, name) ? Reflect.get(element, name) : undefined;
  // Detection scripts ask an object that has no movie for the player's version.
  if (method || name !== 'GetVariable' || element.getAttribute('type') !== FLASH_TYPE) return method;
  return (variable: string) => (/\$version$/.test(variable) ? `WIN ${playerVersion().join()},0` : null);
}

/** Old scripts use a movie in the tick in which they wrote it, before any observer hears of it. */
export function adoptOnFirstUse(methodNames: readonly string[]): void {
  for (const { prototype } of [HTMLObjectElement, HTMLEmbedElement, HTMLCollection]) {
    for (const name of methodNames) {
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
