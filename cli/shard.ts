/** The `index`th of `count` shares, from 1. */
export interface Shard {
  index: number;
  count: number;
}
