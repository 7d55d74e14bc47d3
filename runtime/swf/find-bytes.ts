export function* placesOf(wanted: Uint8Array, bytes: Uint8Array): Generator<number> {
  for (let at = bytes.indexOf(wanted[0]!); at >= 0; at = bytes.indexOf(wanted[0]!, at + 1)) {
    if (bytes[at + 1] === wanted[1] && wanted.every((byte, index) => bytes[at + index] === byte)) yield at;
  }
}

/** Whether this ASCII text is anywhere in the bytes. Far cheaper than reading a movie's scripts. */
export function holdsText(bytes: Uint8Array, text: string): boolean {
  return !placesOf(new TextEncoder().encode(text), bytes).next().done;
}
