/** Makes the page's random numbers the same in every run. */
export function installSeededRandom(): void {
  // Marsaglia's xorshift: https://www.jstatsoft.org/article/view/v008i14
  let state = 2463534242;
  const next = (): number => {
    state ^= state << 13;
    state ^= state >>> 17;
    state ^= state << 5;
    return state >>> 0;
  };
  Math.random = () => next() / 2 ** 32;
  crypto.getRandomValues = (array) => {
    const { buffer, byteOffset, byteLength } = array as ArrayBufferView;
    const bytes = new Uint8Array(buffer, byteOffset, byteLength);
    for (let index = 0; index < byteLength; index++) bytes[index] = next() >>> 24;
    return array;
  };
}
