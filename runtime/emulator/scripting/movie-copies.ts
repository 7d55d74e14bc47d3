// Scripts can read a movie's lengths, which the core takes from the bytes that it parses. So the core
// downloads the real file, we swap in the changed copy inside `from_data`, and then write the real lengths
// into the result: https://github.com/ruffle-rs/ruffle/blob/master/core/common/src/tag_utils.rs. Checked by
// "a movie reads its own length, and sees nothing of what was added".
import type { CoreFunctions } from '../core/core-functions.js';

/** Within the core's `Result<SwfMovie>`. The compiler chose these offsets: read the end of `from_data` for them. */
const DECLARED_LENGTH = 72;
const FILE_LENGTH = 88;
const FAILED = -1;

/** A movie may download a SWF as data and never run it, so only the latest are kept. */
const MAX_WAITING = 16;

interface Copy {
  file: Uint8Array;
  copy: Uint8Array;
}

function areEqual(one: Uint8Array, other: Uint8Array): boolean {
  return one.length === other.length && one.every((byte, index) => byte === other[index]);
}

/** Has the core play copies in place of some files. A script that downloads such a file as data gets the real one. */
export class MovieCopies {
  readonly #waiting: Copy[] = [];
  #embedded: Copy | undefined;
  #unhooked: CoreFunctions | undefined;

  coreStarted(core: CoreFunctions): void {
    this.#unhooked = core;
    if (this.#embedded) this.#hook();
  }

  /** Unlike a loaded movie's copy, this one is kept after use, because the player may restart. */
  setEmbedded(file: Uint8Array, copy: Uint8Array): void {
    this.#embedded = { file, copy };
  }

  addLoaded(file: Uint8Array, copy: Uint8Array): void {
    this.#waiting.push({ file, copy });
    this.#waiting.splice(0, this.#waiting.length - MAX_WAITING);
    this.#hook();
  }

  #take(bytes: Uint8Array): Copy | undefined {
    const index = this.#waiting.findIndex(({ file }) => areEqual(file, bytes));
    if (index >= 0) return this.#waiting.splice(index, 1)[0];
    return this.#embedded && areEqual(this.#embedded.file, bytes) ? this.#embedded : undefined;
  }

  #hook(): void {
    const core = this.#unhooked;
    this.#unhooked = undefined;
    core?.replace('readMovie', (original) => (result, bytes, length, ...rest) => {
      const found = this.#take(core.bytes(bytes, length));
      if (!found) return original(result, bytes, length, ...rest);
      core.withCopy(found.copy, (address, size) => original(result, address, size, ...rest));
      if (core.word(result) === FAILED) return;
      core.bytes(result + DECLARED_LENGTH, 4).set(found.file.subarray(4, 8));
      new DataView(core.bytes().buffer).setUint32((result + FILE_LENGTH) >>> 0, length, true);
    });
  }
}
