// In ActionScript 3, Ruffle's FileReference.upload does nothing:
// https://github.com/ruffle-rs/ruffle/blob/master/core/src/avm2/globals/flash/net/FileReference.as.
// Checked by "an ActionScript 3 movie uploads a file, and prints pages".
import { COMPILED } from './classes/file-reference.js';
import { replacedClasses } from './replaced-classes.js';

export const FILE_UPLOAD = replacedClasses(COMPILED, 'flash.net', 'FileReference', 'FileReferenceList');
