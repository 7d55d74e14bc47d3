import type { StageOptions } from '../emulator/player-types.js';
import type { Settings } from '../settings.js';

/** One movie, however it was embedded: markup, a script API or React. */
export interface MovieDescription {
  /** Absolute. */
  url: string;
  /** The absolute URL of the folder that the `base` param names. */
  base?: string;
  id?: string;
  name?: string;
  /** As written: pairs joined by `&`, still encoded. */
  flashVars: string;
  stage: StageOptions;
  play: boolean;
  loop: boolean;
  allowScriptAccess: 'always' | 'samedomain' | 'never';
  allowNetworking: 'all' | 'internal' | 'none';
  /** This movie's exceptions to the page's settings. */
  settings: Partial<Settings>;
}
