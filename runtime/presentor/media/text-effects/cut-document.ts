import type { Item, PresentorDocument } from '../../document/model.js';
import type { XmlNode } from '../../document/xml.js';

/** Turns off the original engine's controls and slide changes, which the native banner provides. */
const BASE_OVERRIDES: Record<string, string> = {
  order: '1',
  showrandom: 'false',
  autonext: 'false',
  buttonmenu: 'false',
  addclock: 'false',
  addmute: 'false',
  addpause: 'false',
  clickareaalpha: '0',
};

const ENDLESS_SECONDS = 86_400;

const escapeXml = (text: string): string =>
  text.replace(/[&<>"]/g, (character) => `&#${character.charCodeAt(0)};`);

function rewrite({ name, attributes }: Pick<XmlNode, 'name' | 'attributes'>, content: string): string {
  const written = attributes.map((attribute) => ` ${attribute.name}="${escapeXml(attribute.value)}"`);
  return `<${name}${written.join('')}>${content}</${name}>`;
}

function sourcesExcept({ children }: XmlNode, names: string[]): string[] {
  return children.filter(({ name }) => !names.includes(name.toLowerCase())).map(({ source }) => source);
}

/**
 * The document reduced to one item, which starts at once. The nodes that are kept are copied as written,
 * because the original engine may read them differently from us. `otherText` replaces the item's text.
 */
export function cutDocument({ xml }: PresentorDocument, item: Item, otherText?: string): string {
  const nodes = [
    ...sourcesExcept(item.xml, ['delay', 'link', ...(otherText ? ['showtext'] : [])]),
    '<delay>0</delay>',
  ];
  if (otherText) {
    const showtext = item.xml.children.findLast(({ name }) => name.toLowerCase() === 'showtext');
    nodes.push(rewrite(showtext ?? { name: 'showtext', attributes: [] }, escapeXml(otherText)));
  }
  const timing = `duration="${ENDLESS_SECONDS}" outtime="0" fadeout="false" awaitout="false"`;
  const content = [
    ...Object.entries(BASE_OVERRIDES).map(([name, value]) => `<${name}>${value}</${name}>`),
    ...sourcesExcept(xml, ['slide', ...Object.keys(BASE_OVERRIDES)]),
    `<slide nr="1" ${timing}>${rewrite(item.xml, nodes.join('\n'))}</slide>`,
  ];
  return `<?xml version="1.0" encoding="utf-8"?>\n${rewrite(xml, content.join('\n'))}`;
}
