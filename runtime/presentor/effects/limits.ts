/** Well above a headline's needs, and low enough that no document can stall the page. */
export const LIMITS = {
  /** Graphemes drawn. Screen readers get the rest too. */
  characters: 2000,
  /** Letters that move on their own. A longer text moves by word, then by line. */
  pieces: 300,
  /** Letters, trail copies, slices and sparks on one frame. Copies are dropped first. */
  sprites: 1200,
  /** `trail` and `outMsk_dups`. */
  copies: 12,
  /** `moves` and `turns`. */
  repeats: 50,
  scale: 50,
  /** For one item's parameters. */
  warnings: 20,
} as const;
