export { swfobject, swfobject as default } from './swfobject.js';
export type { SwfObject, SwfObjectResult } from './types.js';
