import { readFile } from 'node:fs/promises';

/** @type {{ fonts: { name: string, subsets: string[], faces: string[] }[] }} */
const { fonts } = JSON.parse(
  await readFile(new URL('../../runtime/presentor/text/font-faces.json', import.meta.url), 'utf8'),
);

/** Font files to ship in afterflash/fonts/, by the npm package that holds them under files/. */
export const FONT_FILES = Object.fromEntries(
  fonts.map(({ name, subsets, faces }) => [
    `@fontsource/${name}`,
    subsets.flatMap((subset) => faces.map((face) => `${name}-${subset}-${face}.woff2`)),
  ]),
);
