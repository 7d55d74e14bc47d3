import { BRIDGE_ENTRY_POINTS, bridgeRegistry } from './fabridge/registry.js';
import { FLASH_HELPERS } from './flash-helpers.js';

/** Defines what movies and old libraries expect in the page. Whatever the page has defined, or defines later, wins. */
export function installBridgeGlobals(): void {
  const page = globalThis as Record<string, unknown>;
  const globals = { FABridge: bridgeRegistry(), ...BRIDGE_ENTRY_POINTS, ...FLASH_HELPERS };
  for (const [name, value] of Object.entries(globals)) {
    // `Object.hasOwn`, because an element with that id is also a property of the window, but not an own one.
    if (!Object.hasOwn(page, name) || page[name] === undefined) page[name] = value;
  }
}
