import type { Diagnostic } from '../../bridge/events.js';

/** A banner as it was last saved. It is plain data, from whatever holds the files. */
export interface BannerVersion {
  /** The XML's path, as `problems` spell it. */
  path: string;
  /** The URL of the XML. A new version has a new folder, because a browser keeps the pictures that it has seen. */
  src?: string;
  /** The URL of its Presentor movie. */
  engine?: string;
  problems: Diagnostic[];
}

/** Where the command's page listens for versions. */
export const VERSIONS_PATH = '/afterflash-preview/versions';
