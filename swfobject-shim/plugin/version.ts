import { settings } from '../../runtime/settings.js';

export const FLASH_TYPE = 'application/x-shockwave-flash';

export type Version = [major: number, minor: number, release: number];

export function parseVersion(version: string | number): Version {
  const parts = String(version).split('.');
  return [0, 1, 2].map((index) => parseInt(parts[index] ?? '', 10) || 0) as Version;
}

/** The version that pages are told of. */
export function playerVersion(): Version {
  return parseVersion(settings().flashVersion);
}

export function isAtLeast(version: readonly number[], required: Version): boolean {
  const differences = required.map((part, index) => (version[index] ?? 0) - part);
  return (differences.find(Boolean) ?? 0) >= 0;
}

export function hasPlayerVersion(required: string | number): boolean {
  return /^\s*\d/.test(`${required}`) && isAtLeast(playerVersion(), parseVersion(required));
}
