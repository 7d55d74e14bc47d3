import { resolveFilters } from './filters.js';
import type { BaseNodes, Item, ItemNodes, Link, TextEffect } from './model.js';
import { resolvePoints } from './points.js';
import { applyPresets, calledPresets, type Presets } from './presets.js';
import { type GivenFields, readAttributes, readNodes, withDefaults } from './read-fields.js';
import { plainText } from './rich-text.js';
import { ITEM_ATTRIBUTES, ITEM_NODES } from './table/index.js';
import { isSafeLink, parseNumber } from './values.js';
import { quote, type Warn } from './warnings.js';
import type { XmlNode } from './xml.js';

/** What the items of one document share. */
export interface Scope {
  base: BaseNodes;
  presets: Presets;
  effectPresets: Presets;
  warn: Warn;
}

function resolveLink(
  { value, target, internalslide }: ItemNodes['link'],
  line: number,
  warn: Warn,
): Link | undefined {
  if (!value) return undefined;
  if (internalslide) {
    const slide = parseNumber(value);
    if (slide !== undefined) return { slide };
    warn('invalid-value', `An internal link takes a slide's "nr", so ${quote(value)} is ignored.`, line);
  } else if (isSafeLink(value)) return { url: value, target };
  else warn('unsafe-link', `${quote(value)} is not a web or mail address, so the item has no link.`, line);
  return undefined;
}

function resolveEffect(nodes: ItemNodes, given: GivenFields, { effectPresets, warn }: Scope): TextEffect {
  // Only a preset's last call matters, so repeating one cannot multiply its parameters.
  const called = new Set(calledPresets('texteffectpreset', given, effectPresets, warn).reverse());
  const presets = [...called].reverse().map((preset) => withDefaults(ITEM_NODES, preset).parameters);
  const layers = [...presets, nodes.parameters];
  return {
    text: plainText(nodes.showtext.value ?? []),
    presets: presets.flatMap((preset) => preset.value ?? []),
    variationName: layers.findLast((layer) => layer.variationname)?.variationname,
    own: nodes.parameters.value ?? [],
    rescale: layers.findLast((layer) => layer.rescale !== undefined)?.rescale ?? 1,
  };
}

/** Undefined, with a warning, when there is nothing to show. */
export function readItem(xml: XmlNode, scope: Scope): Item | undefined {
  const { base, presets, warn } = scope;
  const type = withDefaults(ITEM_ATTRIBUTES, readAttributes(ITEM_ATTRIBUTES, xml, warn)).filetype;
  const given = applyPresets(readNodes(ITEM_NODES, xml, warn), presets, base, warn);
  const nodes = withDefaults(ITEM_NODES, given);
  const hasWords = type === 'text' || type === 'texteffect';
  if (!type || !(hasWords || nodes.filename)) {
    warn(
      'missing-value',
      `This item has no ${type ? '<filename>' : '"filetype"'}, so it is skipped.`,
      xml.line,
    );
    return undefined;
  }
  const lineOf = (name: string): number => given.get(name)?.line ?? xml.line;
  const background = hasWords ? nodes.textbackground : nodes.standardbackground;
  return {
    type,
    xml,
    nodes,
    file:
      type !== 'text' && nodes.filename
        ? { path: nodes.filename, line: lineOf('filename'), kind: type }
        : undefined,
    points: resolvePoints(nodes, base),
    phases: [
      { seconds: nodes.intime.value, transition: nodes.intime.transition ?? base.default_transition_in },
      {
        seconds: nodes.duration.value,
        transition: nodes.duration.transition ?? base.default_transition_start,
      },
      { seconds: nodes.outtime.value, transition: nodes.outtime.transition ?? base.default_transition_out },
    ],
    filters: resolveFilters(nodes, given, warn),
    background: background.value ? background : undefined,
    link: resolveLink(nodes.link, lineOf('link'), warn),
    effect: type === 'texteffect' ? resolveEffect(nodes, given, scope) : undefined,
  };
}

/** The seconds from an item's `delay` to its OUT point. */
export function itemLength({ phases }: Item): number {
  let length = 0;
  for (const { seconds } of phases) length += seconds;
  return length;
}
