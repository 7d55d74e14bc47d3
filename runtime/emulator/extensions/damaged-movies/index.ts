// The core loses some zlib data before damage, and reads an LZMA stream only if all that is declared is there: see
// `decompress_swf` in https://github.com/ruffle-rs/ruffle/blob/v0.6.0/swf/src/read.rs.
// Checked by "damaged movies play as far as they are whole".
import { HEADER_LENGTH } from '../../../swf/decompress.js';
import type { Swf } from '../../../swf/swf.js';
import type { Extension } from '../extension.js';

function isUnreadable({ signature, body, declaredLength, truncated }: Swf): boolean {
  return signature === 'ZWS'
    ? body.length + HEADER_LENGTH < declaredLength
    : signature === 'CWS' && truncated;
}

export const damagedMovies: Extension = {
  name: 'damaged-movies',
  needs: ['readMovie'],
  start: ({ insideBanner }) =>
    insideBanner ? undefined : { prepare: (swf) => ({ decompressed: isUnreadable(swf) }) },
};
