import type { Archive } from '../archive/archive.js';
import type { Findings } from '../archive/findings.js';
import { createResolver, type Resolve } from '../archive/resolve.js';
import type { Redirects } from '../archive/stored-index.js';
import type { Reference } from './references.js';

/** An archive with what is needed to follow its references. */
export interface Site extends Redirects {
  archive: Archive;
  resolve: Resolve;
  /** Files that are there, but are not published. */
  privatePaths?: ReadonlySet<string>;
  /** The references in scripts and style sheets, which many pages share, by path. */
  includes: Map<string, Reference[]>;
}

export function siteOf(archive: Archive, redirects: Redirects, findings?: Findings): Site {
  return {
    ...redirects,
    archive,
    resolve: createResolver(archive, redirects, findings),
    includes: new Map(),
  };
}
