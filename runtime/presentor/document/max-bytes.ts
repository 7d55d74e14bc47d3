/** Not in limits.ts, so that the classic script can import it without bundling the other limits. */
export const MAX_DOCUMENT_BYTES = 8 * 1024 * 1024;
