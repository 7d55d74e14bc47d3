/** @param {number} value */
export function figure(value, unit = '') {
  return `${Number.isInteger(value) ? value : Number(value.toPrecision(3))} ${unit}`.trim();
}

/**
 * Prints a Markdown table row by row, so that a long run shows its progress. A missed limit sets the exit code.
 * @param {string[]} headings
 * @returns {(cells: (string | number)[], holds?: boolean) => void}
 */
export function startTable(headings) {
  /** @param {(string | number)[]} cells */
  const print = (cells) => console.log(`| ${cells.join(' | ')} |`);
  let started = false;
  return (cells, holds = true) => {
    if (!started) {
      console.log();
      print(headings);
      print(headings.map(() => '---'));
      started = true;
    }
    if (!holds) process.exitCode = 1;
    print(holds ? cells : [...cells.slice(0, -1), `${cells.at(-1)} MISSED`]);
  };
}
