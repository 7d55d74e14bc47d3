// Ruffle's ExternalInterface loses dates, has no marshallExceptions, and overflows its stack at a cycle:
// https://github.com/ruffle-rs/ruffle/blob/v0.6.0/core/src/external.rs. Checked by "values cross both ways".
import { isAbcTag } from '../../../swf/abc-strings.js';
import { placesOf } from '../../../swf/find-bytes.js';
import type { Swf } from '../../../swf/swf.js';
import { abcTags, namesAll } from '../../scripting/movie-changes.js';
import { COMPILED } from '../classes/external-interface.js';
import { changingMovies } from '../extension.js';

// With their length byte, as in a constant pool. They are equally long, so one can overwrite the other.
const PLAYER_PACKAGE = '\x0eflash.external';
const OUR_PACKAGE = '\x0eafterflash.ext';

function edit({ tags }: Swf): void {
  const encoder = new TextEncoder();
  for (const { body } of tags.filter(isAbcTag))
    for (const place of placesOf(encoder.encode(PLAYER_PACKAGE), body))
      body.set(encoder.encode(OUR_PACKAGE), place);
}

export const externalInterface = changingMovies('external-interface', ({ trusted }) => ({
  prepare: (swf, role) =>
    trusted && role === 'embedded' && namesAll(swf, PLAYER_PACKAGE)
      ? { scripts: abcTags(COMPILED), edit }
      : undefined,
}));
