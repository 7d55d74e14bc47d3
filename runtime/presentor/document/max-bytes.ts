/** Kept apart from the other limits, which the classic script has no room for. */
export const MAX_DOCUMENT_BYTES = 8 * 1024 * 1024;
