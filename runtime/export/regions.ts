export type Cell = [column: number, row: number];

/** A button that is only its word has gaps between the letters. */
const REACH = 2;

/** Groups cells that lie close together, and gives the cell nearest to each group's middle. */
export function regionsOf(cells: readonly Cell[]): Cell[] {
  const left = new Map(cells.map((cell) => [cell.join(), cell]));
  const middles: Cell[] = [];
  for (const [key, first] of left) {
    left.delete(key);
    const region = [first];
    for (const [column, row] of region) {
      for (let y = row - REACH; y <= row + REACH; y++) {
        for (let x = column - REACH; x <= column + REACH; x++)
          if (left.delete(`${x},${y}`)) region.push([x, y]);
      }
    }
    let [x, y] = [0, 0];
    for (const [column, row] of region) [x, y] = [x + column / region.length, y + row / region.length];
    const distance = ([column, row]: Cell): number => Math.hypot(column - x, row - y);
    middles.push(region.sort((a, b) => distance(a) - distance(b))[0]!);
  }
  return middles;
}
