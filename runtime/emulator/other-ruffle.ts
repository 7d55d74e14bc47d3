// Stock Ruffle may be in the page too: from its browser extension, a web archive's replay, or the page's own tag.

/**
 * Keeps a stock Ruffle that has not started from replacing Flash markup. One that loads later leaves the
 * markup alone by itself, because our plugin is not named ruffle.js.
 * https://github.com/ruffle-rs/ruffle/blob/v0.6.0/web/packages/core/src/public/setup/public-api.ts
 * https://github.com/ruffle-rs/ruffle/blob/v0.6.0/web/packages/core/src/polyfills.ts
 */
export function supersedeOtherRuffle(): void {
  (globalThis as { RufflePlayer?: { superseded?(): void } }).RufflePlayer?.superseded?.();
}

/**
 * Whether this is the element with which a stock Ruffle replaces an object or embed, keeping its attributes.
 * https://github.com/ruffle-rs/ruffle/blob/v0.6.0/web/packages/core/src/internal/register-element.ts
 */
export function isOtherRufflePlayer({ localName = '' }: { readonly localName?: string }): boolean {
  return /^ruffle-(object|embed)\b/.test(localName);
}
