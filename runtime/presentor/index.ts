export { definePresentorBanner } from './banner-element.js';
export type { PresentorBanner, PresentorBannerEventMap } from './banner-types.js';
export type { DiagnosticCode } from '../../bridge/diagnostic-code.js';
export type { Diagnostic } from '../../bridge/events.js';
