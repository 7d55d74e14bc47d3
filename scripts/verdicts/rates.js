/** @typedef {import('./cases.js').Case & { plays: boolean, outlook: import('../../cli/survey/status.js').Outlook }} Row */

/**
 * The headline of `check` counts these as pages that should work.
 * @param {Row} row
 */
function isCalledWorking({ outlook: { status } }) {
  return status === 'works' || status === 'doubtful';
}

/**
 * Each page's verdict, and then both error rates for each kind of damage.
 * @param {Row[]} rows
 */
export function printRates(rows) {
  for (const row of rows) {
    const { name, plays, outlook } = row;
    const mark = plays === isCalledWorking(row) ? 'right' : 'WRONG';
    console.log(
      [mark, name, plays ? 'plays' : 'dead', outlook.status ?? 'no Flash', outlook.reason ?? ''].join('\t'),
    );
  }
  const copies = rows.filter(({ damage }) => damage);
  /** @type {[string | undefined, Row[]][]} */
  const groups = [
    ['as published', rows.filter(({ damage }) => !damage)],
    ['broken copies', copies],
  ];
  for (const kind of new Set(copies.map(({ damage }) => damage)))
    groups.push([`  ${kind}`, copies.filter(({ damage }) => damage === kind)]);
  for (const [title, group] of groups) {
    const playing = group.filter(({ plays }) => plays);
    const dead = group.filter(({ plays }) => !plays);
    const condemned = playing.filter((row) => !isCalledWorking(row)).length;
    const passed = dead.filter(isCalledWorking);
    const unwarned = passed.filter(({ outlook }) => outlook.status === 'works').length;
    console.log(
      `${title}: ${condemned} of ${playing.length} playing pages called broken; ` +
        `${passed.length} of ${dead.length} dead pages called working, ${unwarned} of them without a word of gaps`,
    );
  }
}
