import { MAX_DOCUMENT_BYTES } from './max-bytes.js';

/** Far above real use. A document beyond one of these is refused, except where noted. */
export const LIMITS = {
  documentBytes: MAX_DOCUMENT_BYTES,
  stylesheetBytes: 1024 * 1024,
  /** Opening and closing ones. */
  tags: 500_000,
  /** Of XML nodes. Deeper tags inside a text are dropped. */
  nesting: 64,
  /** Also the length of `order`. */
  slides: 10_000,
  items: 50_000,
  itemsInSlide: 1000,
  /** A mask with more shapes gets larger ones. */
  maskShapes: 2500,
  /** A larger number is an unusable value. */
  number: 1_000_000,
  /** Further ones are counted, but not listed. */
  warnings: 500,
} as const;
