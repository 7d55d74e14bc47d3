/** What a stream gave, and the error at which it stopped, if any. */
export interface Unpacked {
  bytes: Uint8Array;
  damage?: Error;
}
