// A module of its own, so that only pages with an LZMA movie download the decoder.
export { decompress } from 'lzma1';
