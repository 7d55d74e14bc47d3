import type { BaseNodes } from './model.js';
import { type GivenFields, readAttributes, readNodes } from './read-fields.js';
import { ITEM_NODES, PRESET_ATTRIBUTES } from './table/index.js';
import type { Warn } from './warnings.js';
import type { XmlNode } from './xml.js';

export type Presets = Map<number, GivenFields>;

const EFFECT_PRESET_NODES = { parameters: ITEM_NODES.parameters };

export function childrenNamed(parent: XmlNode, name: string): XmlNode[] {
  return parent.children.filter((child) => child.name.toLowerCase() === name);
}

/** The presets that the node `name` of an item calls, in its order. */
export function calledPresets(name: string, own: GivenFields, presets: Presets, warn: Warn): GivenFields[] {
  const call = own.get(name);
  return ((call?.value ?? []) as number[]).flatMap((nr) => {
    const preset = presets.get(nr);
    if (!preset) warn('unknown-preset', `There is no <${name} nr="${nr}">, so it is skipped.`, call!.line);
    return preset ? [preset] : [];
  });
}

/** A later node replaces an earlier one whole, except that the `pr_auto_*` switches merge three of them. */
export function applyPresets(own: GivenFields, presets: Presets, base: BaseNodes, warn: Warn): GivenFields {
  const merging = [
    base.pr_auto_atr_text && 'showtext',
    base.pr_auto_atr_textback && 'textbackground',
    base.pr_auto_atr_standardback && 'standardbackground',
  ];
  const result: GivenFields = new Map();
  for (const layer of [...calledPresets('preset', own, presets, warn), own]) {
    for (const [name, given] of layer) {
      const earlier = result.get(name);
      const attributes = merging.includes(name)
        ? new Map([...(earlier?.attributes ?? []), ...given.attributes!])
        : given.attributes;
      const kept = merging.includes(name) ? earlier?.value : undefined;
      result.set(name, { value: given.value ?? kept, line: given.line, attributes });
    }
  }
  return result;
}

/** A preset may call those defined before it. */
export function readPresets(
  root: XmlNode,
  name: 'preset' | 'texteffectpreset',
  base: BaseNodes,
  warn: Warn,
): Presets {
  const presets: Presets = new Map();
  for (const node of childrenNamed(root, name)) {
    const nr = readAttributes(PRESET_ATTRIBUTES, node, warn).get('nr')?.value as number | undefined;
    const nodes = readNodes(name === 'preset' ? ITEM_NODES : EFFECT_PRESET_NODES, node, warn);
    if (nr === undefined) warn('missing-value', `This <${name}> has no "nr", so it is ignored.`, node.line);
    else if (presets.has(nr)) warn('duplicate', `A second <${name} nr="${nr}"> is ignored.`, node.line);
    else presets.set(nr, applyPresets(nodes, presets, base, warn));
  }
  return presets;
}
