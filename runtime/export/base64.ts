/** Keeps a spread call below the engine's limit on arguments. */
const PIECE_LENGTH = 0x4000;

export function toBase64({ buffer, byteOffset, byteLength }: ArrayBufferView): string {
  const bytes = new Uint8Array(buffer, byteOffset, byteLength);
  // Chromium has this from version 140.
  const native = (bytes as { toBase64?: () => string }).toBase64?.();
  if (native !== undefined) return native;
  let text = '';
  for (let start = 0; start < bytes.length; start += PIECE_LENGTH)
    text += String.fromCharCode.apply(null, bytes.subarray(start, start + PIECE_LENGTH) as never);
  return btoa(text);
}

export function fromBase64(base64: string): Uint8Array<ArrayBuffer> {
  const text = atob(base64);
  const bytes = new Uint8Array(text.length);
  for (let index = 0; index < text.length; index++) bytes[index] = text.charCodeAt(index);
  return bytes;
}
