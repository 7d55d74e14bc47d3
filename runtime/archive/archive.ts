// Everything here loads on demand, as one module, and only in pages that have an archive's index.
export { findInArchive, firstFiles, lookUp } from './look-up.js';
export { repairElement, repairStyles } from './repair.js';
