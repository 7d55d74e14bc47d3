import type { Settings } from './settings.js';

/** How the stage is shown, in the plugin's own words, lower-cased. */
export interface StageOptions {
  wmode?: string;
  scale?: string;
  salign?: string;
  quality?: string;
  /** `#rrggbb`. */
  bgcolor?: string;
  menu?: boolean;
  allowFullScreen?: boolean;
  /** False keeps Tab inside the movie. Default: true. */
  seamlessTabbing?: boolean;
  fullScreenAspectRatio?: string;
}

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
  /** The other files that the markup names for this movie, to try in order if `url` cannot be loaded. */
  otherFiles?: Pick<MovieDescription, 'url' | 'base' | 'flashVars'>[];
  stage: StageOptions;
  play: boolean;
  loop: boolean;
  allowScriptAccess: 'always' | 'samedomain' | 'never';
  allowNetworking: 'all' | 'internal' | 'none';
  /** This movie's exceptions to the page's settings. */
  settings: Partial<Settings>;
}
