/**
 * A module whose one function returns a v128 and takes an externref. Ruffle's build with extensions needs both:
 * https://github.com/ruffle-rs/ruffle/blob/v0.6.0/web/packages/core/src/load-ruffle.ts
 */
const SIMD_AND_REFERENCES = [0, 97, 115, 109, 1, 0, 0, 0, 1, 6, 1, 96, 1, 111, 1, 123];

/** False in an old browser, and where WebAssembly is switched off, as in Safari's Lockdown Mode. */
export function canRunEmulator(): boolean {
  return globalThis.WebAssembly?.validate(new Uint8Array(SIMD_AND_REFERENCES)) ?? false;
}
