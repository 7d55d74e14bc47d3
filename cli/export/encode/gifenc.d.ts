/** gifenc has no declarations. Only what Afterflash uses is declared. */
declare module 'gifenc' {
  /** It reads the whole buffer behind `rgba`. */
  export function quantize(
    rgba: Uint8Array,
    maxColours: number,
  ): [red: number, green: number, blue: number][];
}
