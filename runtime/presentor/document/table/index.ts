// The one table of nodes and attributes. It drives parsing, the model's types and did-you-mean warnings, and its
// doc comments become docs/presentor-reference.md (node scripts/presentor-reference.js).
export { BASE_NODES } from './base.js';
export { FILTER_PARAMETERS } from './filters.js';
export { ITEM_ATTRIBUTES, ITEM_NODES, MOVE_NODES, OTHER_ITEM_NODES, POINT_NODES, POINTS } from './item.js';
export { PRESET_ATTRIBUTES, SLIDE_ATTRIBUTES } from './slide.js';
