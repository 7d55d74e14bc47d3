import type { CoreExports } from 'ruffle-bindings';

const utf8 = new TextDecoder('utf-8', { ignoreBOM: true });
const SLOT_BYTES = 4;

type CallImport = (name: number, nameLength: number, slots: number, count: number) => unknown;

/**
 * The import behind `ExternalInterface.call`. A movie often repeats one call thousands of times, and the generated
 * import spends much of each on decoding the same name again.
 */
export function createPageCall(
  exports: () => CoreExports,
  callPage: (name: string, args: unknown[]) => unknown,
): CallImport {
  let bytes = new Uint8Array();
  let words = new Uint32Array();
  let lastBytes = new Uint8Array();
  let lastName = '';

  function nameAt(start: number, length: number): string {
    let same = length === lastBytes.length;
    for (let index = 0; same && index < length; index++) same = bytes[start + index] === lastBytes[index];
    if (!same) {
      lastBytes = bytes.slice(start, start + length);
      lastName = utf8.decode(lastBytes);
    }
    return lastName;
  }

  return (name, nameLength, slots, count) => {
    const core = exports();
    // Growing the memory empties the views of it.
    if (bytes.length === 0) {
      bytes = new Uint8Array(core.memory.buffer);
      words = new Uint32Array(core.memory.buffer);
    }
    const text = nameAt(name >>> 0, nameLength);
    const args: unknown[] = [];
    for (let index = 0; index < count; index++) {
      args.push(core.__wbindgen_externrefs.get(words[(slots >>> 2) + index]!));
    }
    core.__externref_drop_slice(slots, count);
    core.__wbindgen_free(slots, count * SLOT_BYTES, SLOT_BYTES);
    try {
      return callPage(text, args);
    } catch (error) {
      // An exception must not unwind the core.
      reportError(error);
      return undefined;
    }
  };
}
