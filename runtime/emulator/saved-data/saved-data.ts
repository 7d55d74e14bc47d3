// The core keeps each SharedObject in localStorage, as a .sol file in Base64 under `<host>/<path>/<name>`.
// https://github.com/ruffle-rs/ruffle/blob/v0.6.0/web/src/storage.rs
// https://github.com/ruffle-rs/ruffle/blob/v0.6.0/core/src/avm1/globals/shared_object.rs (`get_local`)
// Checked by test/browser/emulator/saved-data.spec.ts.
import type { PlayerOptions } from '../player-types.js';

/** A .sol file begins 00 BF, a length of four bytes, then "TCSO". */
const SOL_IN_BASE64 = /^AL[8-9+/].{5}VENT/;

/** The start of the keys under which a movie at this address saves, unless it asks for a shorter path. */
export function keyPrefixOf(url: string): string {
  const { hostname, pathname } = new URL(url);
  return `${hostname || 'localhost'}/${pathname.replace(/^\/|\/$/g, '')}/`;
}

/** One movie's view of localStorage. */
export class SavedData {
  readonly #options: PlayerOptions;
  /** The keys that the movie has asked for, whether or not they hold anything. */
  readonly usedKeys = new Set<string>();

  constructor(options: PlayerOptions) {
    this.#options = options;
  }

  /** What the core gets in place of `window.localStorage`. It uses property access, not `getItem`. */
  get localStorage(): object | undefined {
    if (this.#options.networking === 'none') return undefined;
    const storage = window.localStorage;
    return new Proxy(
      {},
      {
        get: (_, key: string) => {
          this.usedKeys.add(key);
          return this.read(key);
        },
        set: (_, key: string, value: string) => {
          storage.setItem(key, value);
          return true;
        },
        deleteProperty: (_, key: string) => {
          for (const spelling of this.#spellingsOf(key)) storage.removeItem(spelling);
          return true;
        },
      },
    );
  }

  read(key: string): string | undefined {
    const values = this.#spellingsOf(key).map((spelling) => window.localStorage.getItem(spelling));
    return values.find((value) => value !== null);
  }

  /** The keys of this movie that hold data. */
  storedKeys(): string[] {
    if (this.#options.networking === 'none') return [];
    const prefix = keyPrefixOf(this.#options.url);
    const ownKeys = Object.keys(window.localStorage).filter((key) => key.startsWith(prefix));
    return [...new Set([...this.usedKeys, ...ownKeys])]
      .filter((key) => SOL_IN_BASE64.test(this.read(key) ?? ''))
      .sort();
  }

  /** A movie from a mapped host may have saved under the address of its copy, before it saw its old one. */
  #spellingsOf(key: string): string[] {
    const { url, realUrl = url } = this.#options;
    const [seen, real] = [keyPrefixOf(url), keyPrefixOf(realUrl)];
    if (seen === real) return [key];
    if (key.startsWith(seen)) return [key, real + key.slice(seen.length)];
    const hostOf = (prefix: string): string => prefix.slice(0, prefix.indexOf('/') + 1);
    return key.startsWith(hostOf(seen)) ? [key, hostOf(real) + key.slice(hostOf(seen).length)] : [key];
  }
}
