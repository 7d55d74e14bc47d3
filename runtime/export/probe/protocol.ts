// How the command tries a movie in the stepped page, to learn whether a recording can stand for it.
import type { LinkArea } from '../../light/format.js';

export interface Point {
  x: number;
  y: number;
}

export type ProbeRequest =
  /** Before the movie starts. */
  | { action: 'begin' }
  /** Moves the pointer to a place in the movie's box, or out of it. */
  | { action: 'rest'; at?: Point }
  /** Presses keys, and clicks on one in `share` of the places. It then rests the pointer. */
  | { action: 'click'; share: number; at?: Point }
  | { action: 'ask' };

/** What a movie did that a recording could not. */
export type Deed =
  'talks' | 'is-called' | 'opens-by-itself' | 'sends-data' | 'opens-several' | 'hides-pointer';

export interface ProbeResult {
  /** The first one so far. */
  deed?: Deed;
  /** Only after clicks that found them changed. */
  areas?: LinkArea[];
  /** A place showed the hand, and a click on it opened nothing. */
  hasDeadButton: boolean;
  /** The core has asked for the date, which it also does for its first random number and for each text field. */
  readsDate: boolean;
}
