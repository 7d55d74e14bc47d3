export { definePresentorBanner } from './banner-element.js';
export type { PresentorBanner, PresentorBannerEventMap } from './banner-types.js';
export type { Diagnostic } from '../diagnostics.js';
