// Draws many text effects side by side, each in a small banner of its own.
import { picture } from '../../support/pixels.js';

const CELL = { width: 200, height: 120 };
const COLUMNS = 8;
const CELLS_A_SHEET = 80;

export const VIEWPORT = { width: CELL.width * COLUMNS, height: (CELL.height * CELLS_A_SHEET) / COLUMNS };

export const pageWith = (banner, head = '') => `<!doctype html><html lang="en"><title>Effects</title>${head}
  <script src="/afterflash.js" data-text-effects="built-in"></script><body style="margin: 0">${banner}`;

export function effectItem(
  { file = 'boink', text = 'Wave', variation = '', parameters = '', rescale = 1 },
  nodes = '',
) {
  return `<slideitem filetype="texteffect"><filename>effect_${file}.swf</filename><showtext>${text}</showtext>
    <parameters variationname="${variation}" rescale="${rescale}">${parameters}</parameters>${nodes}</slideitem>`;
}

function documentOf(cell) {
  const item = effectItem(cell, '<startX>70</startX><startY>48</startY>');
  return `<presentor><slide duration="1000" bgcolor="0x808080">${item}</slide></presentor>`;
}

function cut(sheet, index) {
  const [left, top] = [(index % COLUMNS) * CELL.width, Math.floor(index / COLUMNS) * CELL.height];
  const rows = Array.from({ length: CELL.height }, (_, row) => {
    const start = ((top + row) * sheet.width + left) * 4;
    return sheet.data.subarray(start, start + CELL.width * 4);
  });
  return Buffer.concat(rows);
}

/** Each cell is the options of `effectItem` and a `frame`. Resolves to their pixels, on grey. */
export async function drawCells({ page, open }, cells) {
  const styles = `<style>presentor-banner { float: left; width: ${CELL.width}px; height: ${CELL.height}px }</style>`;
  await open(pageWith('', styles));
  const drawn = [];
  for (let start = 0; start < cells.length; start += CELLS_A_SHEET) {
    const moments = cells
      .slice(start, start + CELLS_A_SHEET)
      .map((cell) => [documentOf(cell), cell.frame / 30]);
    await page.evaluate(async (moments) => {
      document.body.replaceChildren();
      const seeks = moments.map(([xml, seconds]) => {
        const banner = document.createElement('presentor-banner');
        banner.pause();
        banner.src = URL.createObjectURL(new Blob([xml]));
        document.body.append(banner);
        return banner.seek(seconds);
      });
      await Promise.all(seeks);
    }, moments);
    const sheet = await picture(page);
    drawn.push(...moments.map((_, index) => cut(sheet, index)));
  }
  return drawn;
}

/** The pixels that a viewer could tell apart. */
export function countDifferent(first, second) {
  let count = 0;
  for (let at = 0; at < first.length; at += 4) {
    const [red, green, blue] = [
      first[at] - second[at],
      first[at + 1] - second[at + 1],
      first[at + 2] - second[at + 2],
    ];
    if (Math.max(Math.abs(red), Math.abs(green), Math.abs(blue)) > 10) count++;
  }
  return count;
}

const BLANK = Buffer.alloc(CELL.width * CELL.height * 4, 0x80);
export const countInk = (cell) => countDifferent(cell, BLANK);
