import type { MovieDescription } from '../../movie-description.js';
import type { Settings } from '../../settings.js';
import type { Swf } from '../../swf/swf.js';

/** What is known of a Presentor movie that a page embedded. */
export interface EmbeddedPresentor {
  /** The banner is appended to this element and fills its box. */
  container: HTMLElement;
  /** Absolute URLs at which the XML may be, best first. The first that exists is played. */
  documentUrls: readonly string[];
  /** The page's folder or the `base` param: paths resolve against it first, then against the XML. */
  base: string;
  /** The original movie, unless it is missing. */
  engine?: Pick<Swf, 'tags' | 'width' | 'height' | 'frameRate'> & {
    url: string;
    bytes: Uint8Array<ArrayBuffer>;
  };
  /** The stage colour as `#rrggbb`; undefined when transparent. */
  background?: string;
  paused: boolean;
  settings: Settings;
  /** What the page allowed the original movie. The movies inside the banner get no more. */
  permissions?: Pick<MovieDescription, 'allowScriptAccess' | 'allowNetworking'>;
  /** Aborting removes and releases the banner, also while it loads. */
  signal: AbortSignal;
}
