import remapping from '@jridgewell/remapping';
import MagicString from 'magic-string';

/** @typedef {{ code: string, map: string }} MappedCode */

/**
 * Changes code, and keeps its map pointing at the original source.
 * @param {MappedCode} input
 * @param {(text: MagicString) => void} edit
 * @returns {MappedCode}
 */
export function editMapped({ code, map }, edit) {
  const text = new MagicString(code);
  edit(text);
  const step = text.generateMap({ hires: 'boundary', source: 'before' }).toString();
  return { code: text.toString(), map: remapping([step, map], () => null).toString() };
}

/**
 * The map as it ships. Libraries keep their file names, but their text would make it ten times as large.
 * @param {string} map
 */
export function withoutLibraryText(map) {
  /** @type {{ sources: string[], sourcesContent?: (string | null)[] }} */
  const parsed = JSON.parse(map);
  const sourcesContent = parsed.sources.map((source, index) =>
    source.includes('node_modules/') ? null : (parsed.sourcesContent?.[index] ?? null),
  );
  return JSON.stringify({ ...parsed, sourcesContent });
}
