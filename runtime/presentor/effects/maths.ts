export { clamp, mix } from '../dom.js';

export const radians = (degrees: number): number => (degrees * Math.PI) / 180;

/** How far, from 0 to 1, `elapsed` is through `length`. A length of 0 gives 1 from the start. */
export function progress(elapsed: number, length: number): number {
  if (elapsed >= length) return 1;
  return elapsed <= 0 ? 0 : elapsed / length;
}

export const easeIn = (amount: number): number => amount * amount;
export const easeOut = (amount: number): number => 1 - (1 - amount) ** 3;
export const easeInOut = (amount: number): number => amount * amount * (3 - 2 * amount);

/** A number from 0 up to 1 that looks random, and is always the same for a letter and a purpose. */
export function chance(index: number, purpose: string): number {
  let hash = Math.imul(index + 1, 0x9e3779b1);
  for (let at = 0; at < purpose.length; at++) {
    hash = Math.imul(hash ^ purpose.charCodeAt(at), 0x85ebca6b);
    hash ^= hash >>> 15;
  }
  return (Math.imul(hash, 0xc2b2ae35) >>> 0) / 2 ** 32;
}

/** 0, 1, … up to but without `count`. */
export const upTo = (count: number): number[] => [...new Array<undefined>(count).keys()];
