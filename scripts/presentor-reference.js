// Writes docs/presentor-reference.md from the table of nodes and attributes, and from the table's doc comments.
import { readFile, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';
import ts from 'typescript';
import { root } from './run.js';

/** @import { Field, Fields } from '../runtime/presentor/document/fields.js' */
/** @typedef {typeof import('../runtime/presentor/document/table/index.js')} Table */
/** @typedef {Readonly<Record<string, Field<unknown> & { attributes?: Fields }>>} Nodes */

export const REFERENCE_PAGE = join(root, 'docs/presentor-reference.md');
const RULES = new URL('presentor-rules.md', import.meta.url);
const TABLE = join(root, 'runtime/presentor/document/table/index.ts');

const INTRODUCTION = `# Presentor reference

How a Presentor document is played, and its every node and attribute. [Presentor banners](presentor.md) explains
how to use one, and [text effects](text-effects.md) lists what goes into \`<parameters>\`.

\`node scripts/presentor-reference.js\` generates this page from \`scripts/presentor-rules.md\` and
\`runtime/presentor/document/table/\`.`;

/** @type {[name: Exclude<keyof Table, 'FILTER_PARAMETERS' | 'POINTS'>, heading: string, note?: string][]} */
const SECTIONS = [
  [
    'BASE_NODES',
    'Base nodes',
    'Children of the root, beside `<preset>`, `<texteffectpreset>` and `<slide>`.',
  ],
  [
    'PRESET_ATTRIBUTES',
    'Attributes of a preset',
    'A `<preset>` holds item nodes, and a `<texteffectpreset>` holds one `<parameters>`.',
  ],
  ['SLIDE_ATTRIBUTES', 'Attributes of a slide', 'A `<slide>` holds `<slideitem>` nodes, from the bottom up.'],
  ['ITEM_ATTRIBUTES', 'Attributes of an item'],
  ['OTHER_ITEM_NODES', 'Item nodes'],
  [
    'POINT_NODES',
    'Item nodes for each point',
    'Each takes the prefix `in`, `start`, `end` or `out`, as in `<startALPHA>`.',
  ],
  [
    'MOVE_NODES',
    'Item nodes for each phase',
    'Each takes the prefix `in`, `start` or `end`, as in `<inXMOVE>`.',
  ],
];

const FILTERS = `## Filter parameters

Written as \`name=value\` or \`name:value\` and joined by commas, with or without Tweener's prefix, such as \`_Glow_\`.
Each colour also has its channels, as in \`color_r\`, \`color_g\` and \`color_b\`.`;

async function loadTable() {
  const { outputFiles } = await build({ entryPoints: [TABLE], bundle: true, format: 'cjs', write: false });
  const module = { exports: {} };
  new Function('module', /** @type {import('esbuild').OutputFile} */ (outputFiles[0]).text)(module);
  return /** @type {Table} */ (module.exports);
}

/**
 * Returns the function that gives the doc comment at a path of properties, such as `BASE_NODES`, `order`.
 * @returns {(path: string[]) => string}
 */
function loadComments() {
  const program = ts.createProgram([TABLE], {
    module: ts.ModuleKind.NodeNext,
    lib: ['lib.es2023.d.ts'],
    types: [],
  });
  const checker = program.getTypeChecker();
  const source = /** @type {ts.SourceFile} */ (program.getSourceFile(TABLE));
  const exports = checker.getExportsOfModule(/** @type {ts.Symbol} */ (checker.getSymbolAtLocation(source)));
  return ([table, ...names]) => {
    let symbol = exports.find(({ name }) => name === table);
    for (const name of names) symbol &&= checker.getTypeOfSymbol(symbol).getProperty(name);
    const comment = ts.displayPartsToString(symbol?.getDocumentationComment(checker));
    if (!comment) throw new Error(`${table}.${names.join('.')} has no doc comment.`);
    return comment;
  };
}

/** @param {Field<unknown>} field */
function formatDefault({ expects, fallback, keywords }) {
  if (fallback === undefined) return '';
  if (expects === 'a colour') return `\`0x${Number(fallback).toString(16).toUpperCase().padStart(6, '0')}\``;
  return `\`${keywords?.find((word) => word.toLowerCase() === fallback) ?? fallback}\``;
}

export async function writeReference() {
  const table = await loadTable();
  const commentAt = loadComments();
  /** @type {(fields: Fields, path: string[]) => string} */
  const listFields = (fields, path) => {
    const rows = Object.entries(fields).map(
      ([name, field]) =>
        `| \`${name}\` | ${field.expects} | ${formatDefault(field)} | ${commentAt([...path, name])} |`,
    );
    return ['| Name | Takes | Default | Meaning |', '| --- | --- | --- | --- |', ...rows].join('\n');
  };
  /** @type {(fields: Nodes, path: string[]) => string[]} */
  const listAttributes = (fields, path) => {
    /** @type {Map<Fields, string[]>} */
    const owners = new Map();
    for (const [name, { attributes }] of Object.entries(fields)) {
      if (attributes) owners.set(attributes, [...(owners.get(attributes) ?? []), name]);
    }
    return [...owners].flatMap(([attributes, names]) => [
      `### Attributes of ${names.map((name) => `\`${name}\``).join(', ')}`,
      listFields(attributes, [...path, /** @type {string} */ (names[0]), 'attributes']),
    ]);
  };
  const blocks = [
    INTRODUCTION,
    (await readFile(RULES, 'utf8')).trim(),
    ...SECTIONS.flatMap(([name, heading, note]) => [
      `## ${heading}`,
      note,
      listFields(table[name], [name]),
      ...listAttributes(table[name], [name]),
    ]),
    FILTERS,
    ...Object.entries(table.FILTER_PARAMETERS).flatMap(([kind, fields]) => [
      `### ${kind}`,
      listFields(fields, ['FILTER_PARAMETERS', kind]),
    ]),
  ];
  return `${blocks.filter(Boolean).join('\n\n')}\n`;
}

if (process.argv[1] === fileURLToPath(import.meta.url))
  await writeFile(REFERENCE_PAGE, await writeReference());
