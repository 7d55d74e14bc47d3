// All movies in one player share its ExternalInterface, and a call does not say which movie made it.
import type { ExternalInterface } from '../../bridge/external-interface.js';
import { failure } from '../diagnostics.js';
import type { PlayerOptions } from '../emulator/player-types.js';
import type { LoadedFile } from '../emulator/scripting/loaded-movies.js';
import { mayScriptPage } from '../script-access.js';
import { holdsText } from '../swf/find-bytes.js';
import { mayRunScripts } from '../swf/may-run-scripts.js';
import type { Swf } from '../swf/swf.js';

/** Flex's own libraries, which the setting `remoteLibraries` governs. Flash Player ran them as the movie's own code. */
const FLEX_LIBRARY = /^https:\/\/cdn\.ruffle\.rs\/.*\.swz$/;

const PAGE_SCRIPTING = ['ExternalInterface', 'FSCommand:', 'fscommand', 'javascript:', 'JavaScript:'];

/** Keeps a loaded movie of another origin from using the embedded movie's `sameDomain` script access. */
export class ForeignMovies {
  readonly #embedded: Swf;
  readonly #external: ExternalInterface;
  readonly #report: PlayerOptions['report'];
  #withdrawn = false;

  constructor(embedded: Swf, external: ExternalInterface, report: PlayerOptions['report']) {
    this.#embedded = embedded;
    this.#external = external;
    this.#report = report;
  }

  readonly allowsUrl = (url: string): boolean => !this.#withdrawn || !/^\s*javascript:/i.test(url);

  /** Always false once script access has been withdrawn. */
  isForeign(realUrl: string): boolean {
    return !this.#withdrawn && !mayScriptPage('samedomain', realUrl) && !FLEX_LIBRARY.test(realUrl);
  }

  /**
   * For a foreign movie that may run scripts, withdraws the whole player's script access. If the embedded
   * movie needs that access, throws to refuse the foreign one instead.
   */
  checkAccess({ url, realUrl, bytes }: LoadedFile, swf: Swf | undefined): void {
    if (!this.isForeign(realUrl)) return;
    if (swf ? !mayRunScripts(swf) : !['FWS', 'CWS', 'ZWS'].some((text) => holdsText(bytes, text))) return;
    if (this.#external.inUse || PAGE_SCRIPTING.some((text) => holdsText(this.#embedded.body, text))) {
      const message =
        'This movie is from another origin, and was not loaded: it could script the page through the movie that asked for it. ' +
        'Set allowScriptAccess to "always" if you trust it, or to "never" if neither needs to script the page.';
      throw failure('foreign-movie-refused', message, url);
    }
    this.#withdrawn = true;
    this.#external.withdrawAccess(
      'it has loaded a movie from another origin, and allowScriptAccess is not "always"',
    );
    const message = 'This movie is from another origin, so from now on its player may not script the page.';
    this.#report({ severity: 'info', code: 'foreign-movie', message, file: url });
  }
}
