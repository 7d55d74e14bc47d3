// Not DOMParser: Flash Player's helpers wrote control characters and raw line ends, which XML refuses or changes.

interface XmlElement {
  name: string;
  attributes: Map<string, string>;
  children: XmlElement[];
  text: string;
}

export interface Invocation {
  name: string;
  returnType: string;
  args: unknown[];
}

const TOKEN =
  /<!\[CDATA\[(.*?)\]\]>|<\?.*?\?>|<\/(\w+)\s*>|<(\w+)((?:\s+\w+\s*=\s*(?:"[^"]*"|'[^']*'))*)\s*(\/?)>|([^<]+)/gsy;
const ATTRIBUTE = /(\w+)\s*=\s*(["'])(.*?)\2/gs;
const ENTITIES: Record<string, string> = { amp: '&', lt: '<', gt: '>', quot: '"', apos: "'" };

function refuse(reason: string): never {
  throw new SyntaxError(`The invoke XML cannot be read: ${reason}.`);
}

function unescapeXml(text: string): string {
  return text.replace(
    /&(?:(amp|lt|gt|quot|apos)|#(\d+|x[\da-fA-F]+));/g,
    (_, name?: string, code?: string) => (name ? ENTITIES[name]! : String.fromCodePoint(Number(`0${code}`))),
  );
}

function parse(xml: string): XmlElement {
  const top: XmlElement = { name: '', attributes: new Map(), children: [], text: '' };
  const open = [top];
  let position = 0;
  for (const [token, cdata, closed, name, attributes = '', empty, text = ''] of xml.matchAll(TOKEN)) {
    const parent = open.at(-1)!;
    position += token.length;
    parent.text += cdata ?? unescapeXml(text);
    if (closed && open.pop()!.name !== closed) refuse(`</${closed}> closes nothing`);
    if (!name) continue;
    const pairs = [...attributes.matchAll(ATTRIBUTE)].map(
      ([, key, , value]) => [key!, unescapeXml(value!)] as const,
    );
    const element = { name, attributes: new Map(pairs), children: [], text: '' };
    parent.children.push(element);
    if (!empty) open.push(element);
  }
  if (position < xml.length) refuse(`the tag at character ${position} is broken`);
  if (open.length > 1) refuse(`<${open.at(-1)!.name}> is not closed`);
  return top.children[0] ?? refuse('it holds no element');
}

function propertiesOf({ children }: XmlElement): [string, unknown][] {
  return children.map(({ attributes, children: [value] }) => [
    attributes.get('id') ?? '',
    value && valueOf(value),
  ]);
}

/** Limits array indexes beyond the number of items, because a huge one would exhaust memory. */
const MAX_GAP = 65536;

function arrayOf(element: XmlElement): unknown[] {
  const array: unknown[] = [];
  for (const [id, value] of propertiesOf(element)) {
    if (!/^\d+$/.test(id) || Number(id) > element.children.length + MAX_GAP) refuse(`"${id}" is no index`);
    array[Number(id)] = value;
  }
  return array;
}

function valueOf(element: XmlElement): unknown {
  const { name, text } = element;
  switch (name) {
    case 'undefined':
      return undefined;
    case 'null':
      return null;
    case 'true':
    case 'false':
      return name === 'true';
    case 'string':
      return text;
    case 'number':
      return Number(text);
    case 'date':
      return new Date(Number(text));
    case 'array':
      return arrayOf(element);
    case 'object':
      return Object.fromEntries(propertiesOf(element));
    default:
      return refuse(`<${name}> is no value`);
  }
}

export function readInvocation(xml: string): Invocation {
  const { name: tag, attributes, children } = parse(xml);
  const name = attributes.get('name');
  if (tag !== 'invoke' || name === undefined) refuse('it must be an <invoke> with a name');
  const args = children.find((child) => child.name === 'arguments')?.children.map(valueOf) ?? [];
  return { name, returnType: attributes.get('returntype') ?? 'xml', args };
}
