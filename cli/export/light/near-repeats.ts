/** A prime, so that a first quick look falls on no regular pattern. */
const QUICK_STRIDE = 97;
/** The share of a picture's bytes that rounding may change, each by one level. */
const MAX_ROUNDED = 0.03;

/** How many bytes differ by one level, or Infinity if any differs by more. */
function roundedBytes(one: Uint8Array, other: Uint8Array, stride: number): number {
  let count = 0;
  for (let at = 0; at < one.length; at += stride) {
    const difference = Math.abs(one[at]! - other[at]!);
    if (difference > 1) return Infinity;
    count += difference;
  }
  return count;
}

/** A scripted tween can round differently each time round. This gives such a picture the id of the one that it repeats. */
export class NearRepeats {
  readonly #minGap: number;
  readonly #originals: { id: string; data: Uint8Array; frame: number }[] = [];
  readonly #ids = new Map<string, string>();

  /** Pictures less than `minGap` frames apart stay distinct, since they may be steps of a slow fade. */
  constructor(minGap: number) {
    this.#minGap = minGap;
  }

  idOf(id: string, data: Uint8Array, frame: number): string {
    if (this.#ids.has(id)) return this.#ids.get(id)!;
    let best = { id, count: data.length * MAX_ROUNDED };
    for (const original of this.#originals) {
      if (frame - original.frame < this.#minGap) break;
      if (roundedBytes(data, original.data, QUICK_STRIDE) === Infinity) continue;
      const count = roundedBytes(data, original.data, 1);
      if (count < best.count) best = { id: original.id, count };
    }
    if (best.id === id) this.#originals.push({ id, data, frame });
    this.#ids.set(id, best.id);
    return best.id;
  }
}
