import type { Emitter } from 'mitt';
import { type AfterflashEvents, events as pageEvents } from './events.js';
import { type BridgeRegistry, bridgeRegistry } from './fabridge/registry.js';

export type { DiagnosticCode } from './diagnostic-code.js';
export type { AfterflashEvents, CallEvent, Diagnostic, MovieIdentity, ResultEvent } from './events.js';
export type { ASProxy } from './fabridge/as-proxy.js';
export type { Bridge } from './fabridge/bridge.js';
export { parseFlashVars } from './flash-vars.js';
export type { MovieElement } from './plugin-methods.js';
export { decode, encode } from './string-for-js.js';

/** All traffic between the page and its movies, and all diagnostics. */
export const events: Emitter<AfterflashEvents> = /* @__PURE__ */ pageEvents();

/** The built-in Flex bridge: the same object as the global of this name, unless the page loads Adobe's script. */
export const FABridge: BridgeRegistry = /* @__PURE__ */ bridgeRegistry();
