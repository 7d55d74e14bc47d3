import type { Link, LinkArea, Rect } from '../../light/format.js';

/** A first look clicks on about this many places. */
const GRID_PLACES = 400;
/** Each way. Every cell is clicked only in a square of the grid whose corners differ. */
const CELLS_A_SQUARE = 4;

/** Steps of 1/p and 1/p², for the plastic number p, spread any number of points evenly over a square. */
const SPREAD = [0.7548776662, 0.569840291] as const;

/** Learns by clicking where a movie's links are, and notices when they change. */
export class LinkMap {
  readonly #width: number;
  readonly #height: number;
  readonly #click: (x: number, y: number) => Link | undefined;
  /** The side of a cell, in pixels. */
  readonly #side: number;
  readonly #columns: number;
  readonly #rows: number;
  /** Each cell's link as JSON, or an empty string. */
  #cells?: string[];
  #checks = 0;
  /** The cells in which a check found a link that the grid had missed. */
  readonly #found = new Set<number>();

  constructor(width: number, height: number, click: (x: number, y: number) => Link | undefined) {
    [this.#width, this.#height, this.#click] = [width, height, click];
    this.#side = Math.max(Math.round(Math.sqrt((width * height) / GRID_PLACES) / CELLS_A_SQUARE), 1);
    this.#columns = Math.ceil(width / this.#side);
    this.#rows = Math.ceil(height / this.#side);
  }

  /** Checks one in `share` of the places, others each time. Returns the areas if they are new. */
  update(share: number): LinkArea[] | undefined {
    if (this.#cells && this.#holds(Math.ceil(GRID_PLACES / share))) return undefined;
    const before = this.#cells;
    const cells = (this.#cells = this.#scan());
    return before?.every((link, cell) => link === cells[cell]) ? undefined : this.#areasOf(cells);
  }

  #linkIn(cell: number): string {
    const middle = (index: number, limit: number): number =>
      Math.min(Math.floor((index + 0.5) * this.#side), limit - 1);
    const link = this.#click(
      middle(cell % this.#columns, this.#width),
      middle(Math.floor(cell / this.#columns), this.#height),
    );
    return link ? JSON.stringify([link.url, link.target]) : '';
  }

  #holds(checks: number): boolean {
    const cells = this.#cells!;
    const chosen = [...Array(checks).keys()].map(() => {
      const [across, down] = SPREAD.map((step) => (this.#checks * step) % 1) as [number, number];
      this.#checks++;
      return Math.floor(down * this.#rows) * this.#columns + Math.floor(across * this.#columns);
    });
    // Each link's first and last cell are the first to notice that it moves or goes.
    const ends = [...new Set(cells)].flatMap((link) =>
      link ? [cells.indexOf(link), cells.lastIndexOf(link)] : [],
    );
    const wrong = [...ends, ...chosen].find((cell) => this.#linkIn(cell) !== cells[cell]);
    if (wrong !== undefined) this.#found.add(wrong);
    return wrong === undefined;
  }

  #scan(): string[] {
    const [columns, rows] = [this.#columns, this.#rows];
    const cells = new Array<string>(columns * rows);
    const clicked = new Map<number, string>();
    const linkIn = (cell: number): string => {
      if (!clicked.has(cell)) clicked.set(cell, this.#linkIn(cell));
      return clicked.get(cell)!;
    };
    const linkAt = (column: number, row: number): string =>
      linkIn(Math.min(row, rows - 1) * columns + Math.min(column, columns - 1));
    const fill = (left: number, top: number, size: number): void => {
      const link = linkAt(left, top);
      const inside: number[] = [];
      for (let row = top; row < Math.min(top + size, rows); row++)
        for (let column = left; column < Math.min(left + size, columns); column++)
          inside.push(row * columns + column);
      const isEven =
        [linkAt(left + size, top), linkAt(left, top + size), linkAt(left + size, top + size)].every(
          (it) => it === link,
        ) && !inside.some((cell) => this.#found.has(cell) && linkIn(cell) !== link);
      for (const cell of inside) cells[cell] = isEven ? link : linkIn(cell);
    };
    for (let top = 0; top < rows; top += CELLS_A_SQUARE)
      for (let left = 0; left < columns; left += CELLS_A_SQUARE) fill(left, top, CELLS_A_SQUARE);
    return cells;
  }

  /** Joins each row's runs of cells, and then equal runs in rows that touch. */
  #areasOf(cells: readonly string[]): LinkArea[] {
    const side = this.#side;
    const rectsByLink = new Map<string, Rect[]>();
    for (let row = 0; row < this.#rows; row++) {
      const line = cells.slice(row * this.#columns, (row + 1) * this.#columns);
      for (let from = 0, to = 1; from < line.length; from = to++) {
        const link = line[from]!;
        while (line[to] === link) to++;
        if (!link) continue;
        const rects = rectsByLink.get(link) ?? [];
        rectsByLink.set(link, rects);
        const [left, top] = [from * side, row * side];
        const [width, height] = [Math.min(to * side, this.#width) - left, Math.min(side, this.#height - top)];
        const above = rects.find((it) => it[0] === left && it[2] === width && it[1] + it[3] === top);
        if (above) above[3] += height;
        else rects.push([left, top, width, height]);
      }
    }
    return [...rectsByLink].map(([link, rects]) => {
      const [url, target] = JSON.parse(link) as [string, string];
      return { url, target, rects };
    });
  }
}
