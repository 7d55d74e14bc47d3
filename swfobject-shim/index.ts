import { type AfterflashEvents, events } from '../bridge/events.js';

export type { DiagnosticCode } from '../bridge/diagnostic-code.js';
export type { AfterflashEvents, Diagnostic } from '../bridge/events.js';
export type { MovieElement } from '../bridge/plugin-methods.js';
export type { Settings } from '../runtime/settings.js';
export { configure, type MovieSettings } from './configure.js';
export { embed, type EmbeddedMovie, type EmbedOptions, type FlashVars } from './embed.js';

export const version: string = AFTERFLASH_VERSION;

/** Listens to one kind of event from every movie and banner of the page. */
export function on<Type extends keyof AfterflashEvents>(
  type: Type,
  listener: (event: AfterflashEvents[Type]) => void,
): void {
  if (typeof listener !== 'function') throw new TypeError('Afterflash: a listener must be a function.');
  events().on(type, listener);
}

export function off<Type extends keyof AfterflashEvents>(
  type: Type,
  listener: (event: AfterflashEvents[Type]) => void,
): void {
  // Without a listener, mitt would remove all listeners of this type.
  if (listener) events().off(type, listener);
}
