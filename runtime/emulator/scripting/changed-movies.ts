// Scripts can read a movie's lengths, which the core takes from the bytes that it parses. So the core downloads the
// real file, we swap in the changed copy inside `from_data`, and then write the real lengths into the result:
// https://github.com/ruffle-rs/ruffle/blob/v0.6.0/core/common/src/tag_utils.rs.
// Checked by "a movie reads its own length, and sees nothing of what was added".
import type { Swf } from '../../swf/swf.js';
import type { CoreFunctions } from '../core/core-functions.js';
import { MovieResult } from '../core/layout.js';
import type { MovieRole } from '../player-types.js';
import type { MovieChanges } from './movie-changes.js';
import { setupMovieOf } from './setup-movie.js';
import { spliceMovie } from './splice-movie.js';

/** A movie may download a SWF as data and never run it, so only the latest copies are kept. */
const MAX_WAITING = 16;

const FIRST_CASE_SENSITIVE_VERSION = 7;

/** Errors for a missing class or a wrong type are common, and ours only if they name a class that we replace. */
const BROKEN_BY_CHANGES =
  /Error #10(14|34|65):.*\b(ExternalInterface|FileReference(List)?|LocalConnection|NetStream|PrintJob)\b.*|VerifyError: Error #(?!1014).*/;

function areEqual(one: Uint8Array, other: Uint8Array): boolean {
  if (one.length !== other.length) return false;
  for (let index = 0; index < one.length; index++) if (one[index] !== other[index]) return false;
  return true;
}

function sharesGlobal(one: Swf, other: Swf): boolean {
  const isCaseSensitive = ({ version }: Swf): boolean => version >= FIRST_CASE_SENSITIVE_VERSION;
  return one.avm === 1 && other.avm === 1 && isCaseSensitive(one) === isCaseSensitive(other);
}

/** Has one core play its movies with the extensions' changes. A script that downloads one as data gets the real file. */
export class ChangedMovies {
  /** Plays before the embedded movie, and holds the scripts for it. */
  setupMovie: Uint8Array | undefined;
  /** Whether the embedded movie has got `firstTags`. */
  hasFirstTags = false;
  readonly #waiting: { file: Uint8Array; copy: Uint8Array }[] = [];
  #embedded: { swf: Swf; changes: ReadonlyMap<string, MovieChanges> } | undefined;
  #unhooked: CoreFunctions | undefined;
  #hasChangedClasses = false;

  /** `changes` are by the extension's name. */
  add(file: Uint8Array, swf: Swf, role: MovieRole, changes: ReadonlyMap<string, MovieChanges>): void {
    if (role === 'embedded') this.#embedded = { swf, changes };
    const embedded = this.#embedded;
    const hasSetupScripts = embedded && (role === 'embedded' || sharesGlobal(embedded.swf, swf));
    const forCopy = [...changes].map(([name, all]) =>
      hasSetupScripts && embedded.changes.get(name)?.scripts ? { ...all, scripts: undefined } : all,
    );
    if (forCopy.some((all) => Object.values(all).some(Boolean))) {
      this.#waiting.push({ file, copy: spliceMovie(swf, forCopy) });
      this.#waiting.splice(0, this.#waiting.length - MAX_WAITING);
      this.#hook();
    }
    const scripts = [...changes.values()].flatMap(({ scripts = [] }) => scripts);
    this.#hasChangedClasses ||= swf.avm === 2 && scripts.length > 0;
    if (role !== 'embedded') return;
    if (scripts.length > 0) this.setupMovie = setupMovieOf(swf, scripts);
    this.hasFirstTags = forCopy.some(({ firstTags }) => firstTags);
  }

  install(core: CoreFunctions): void {
    this.#unhooked = core;
    if (this.#waiting.length > 0) this.#hook();
  }

  /** For when the core has read the embedded movie: what has gone wrong, if anything. */
  complaintAfterLoading(): string | undefined {
    return this.#waiting.length > 0 ? 'The emulator did not take the changed copy.' : undefined;
  }

  /** The error in a line of the core's log, if our changes may have caused it. */
  complaintIn(line: string): string | undefined {
    return this.#hasChangedClasses ? BROKEN_BY_CHANGES.exec(line)?.[0] : undefined;
  }

  #hook(): void {
    const core = this.#unhooked;
    this.#unhooked = undefined;
    core?.replace('readMovie', (original) => (result, bytes, length, ...rest) => {
      const index = this.#waiting.findIndex(({ file }) => areEqual(file, core.bytes(bytes, length)));
      if (index < 0) return original(result, bytes, length, ...rest);
      const { file, copy } = this.#waiting.splice(index, 1)[0]!;
      core.withCopy(copy, (address, size) => original(result, address, size, ...rest));
      if (core.word(result) === MovieResult.Failed) return;
      if (core.word(result + MovieResult.FileLength) !== copy.length)
        throw new Error("The movie's length is not where it should be.");
      core.bytes(result + MovieResult.DeclaredLength, 4).set(file.subarray(4, 8));
      new DataView(core.bytes().buffer).setUint32((result + MovieResult.FileLength) >>> 0, length, true);
    });
  }
}
