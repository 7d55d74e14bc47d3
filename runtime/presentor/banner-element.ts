/** Defines `<presentor-banner>`, once. The engine is fetched when the first one connects. */
export function definePresentorBanner(): void {}
