// How the command tries a movie in the stepped page, to learn whether a recording can stand for it.
import type { Diagnostic } from '../../../bridge/events.js';
import type { LinkArea } from '../../light/format.js';

export interface Point {
  x: number;
  y: number;
}

export type ProbeRequest =
  /** Before the movie starts. The pictures with these ids are not sent. */
  | { action: 'begin'; known: string[] }
  | {
      action: 'play';
      /** The moment of each frame. A call for each would cost more than drawing it does. */
      seconds: number[];
      /** Where in the movie's box the pointer rests. Default: outside it. */
      at?: Point;
      /** After each frame, a key is pressed, and one in this many of the places is clicked. */
      clickShare?: number;
    };

export interface ProbedFrame {
  /** Equal for equal pictures. */
  id: string;
  /** RGBA, the first time that a picture shows. */
  picture?: { width: number; height: number; base64: string };
  /** Only where clicks have found them changed. */
  areas?: LinkArea[];
}

/** What a movie did that a recording could not. */
export type Deed =
  | 'talks'
  | 'is-called'
  | 'opens-by-itself'
  | 'sends-data'
  | 'opens-several'
  | 'hides-pointer'
  | 'sounds'
  | 'is-removed';

export interface ProbeResult {
  /** The first one so far. */
  deed?: Deed;
  frames: ProbedFrame[];
  diagnostics: Diagnostic[];
  /** When the main timeline last reached a frame that it had not shown before. */
  advancedAt: number;
  /** Of the movie at level 0, which a loader may replace. */
  frameRate?: number;
  /** A place showed the hand, and a click on it opened nothing. */
  hasDeadButton: boolean;
  /** The core has asked for the date, which it also does for its first random number and for each text field. */
  readsDate: boolean;
}
