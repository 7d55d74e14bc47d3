import { XMLParser, XMLValidator } from 'fast-xml-parser';
import { failure, messageOf } from '../../diagnostics.js';
import { decodeEntities } from './entities.js';
import { LIMITS } from './limits.js';

export interface XmlAttribute {
  /** As written. */
  name: string;
  value: string;
  line: number;
}

export interface XmlNode {
  /** As written. */
  name: string;
  line: number;
  attributes: XmlAttribute[];
  children: XmlNode[];
  /** Decoded and trimmed. For `showtext`, `title` and `description`: the HTML that Flash was given. */
  text: string;
  /** The whole node as written, from `<` to `>`. */
  source: string;
}

type ParsedNode = Record<string | symbol, unknown>;

const COMMENT = String.raw`<!--[^]*?(?:-->|$)`;
const CDATA = String.raw`<!\[CDATA\[[^]*?(?:\]\]>|$)`;
const PROLOGUE = String.raw`<\?[^]*?(?:\?>|$)|<!DOCTYPE[^[>]*(?:\[[^]*?(?:\]\s*>|$)|>|$)`;
const MARKUP_START = String.raw`<(showtext|title|description)(?=[\s>])(?:[^<>"']|"[^"<]*"|'[^'<]*')*>`;
const NOT_DATA = new RegExp(`(${CDATA})|${COMMENT}|${PROLOGUE}`, 'gi');
const MARKUP_EDGE = new RegExp(
  String.raw`${CDATA}|${MARKUP_START}|</(showtext|title|description)\s*>|</?(?:slideitem|preset)\b`,
  'gi',
);

const blank = (text: string): string => text.replace(/./g, ' ');

/** The text of a markup node, which may be inline HTML, escaped HTML or CDATA. */
function markupOf(content: string): string {
  const parts = content.replace(NOT_DATA, '$1').split(/<!\[CDATA\[([^]*?)\]\]>/);
  const inline = parts.some((part, index) => index % 2 === 0 && /<\/?[a-z]/i.test(part));
  return parts.map((part, index) => (inline || index % 2 ? part : decodeEntities(part))).join('');
}

/**
 * Replaces with spaces what the XML parser should not see, so that offsets stay the same. That includes the
 * content of markup nodes, where people typed HTML such as a lone `<br>`. `markup` has that content, by the
 * offset of its node.
 */
function outline(source: string): { xml: string; markup: Map<number, string> } {
  const data = source.replace(NOT_DATA, (found, cdata?: string) => cdata ?? blank(found));
  const markup = new Map<number, string>();
  let xml = '';
  let open: RegExpExecArray | undefined;
  for (const edge of data.matchAll(MARKUP_EDGE)) {
    if (edge[0][1] === '!') continue;
    if (open && edge[2]?.toLowerCase() === open[1]!.toLowerCase()) {
      const start = open.index + open[0].length;
      markup.set(open.index, markupOf(source.slice(start, edge.index)));
      xml += data.slice(xml.length, start) + blank(data.slice(start, edge.index));
    }
    open = edge[1] && !edge[0].endsWith('/>') ? edge : undefined;
  }
  // DOS editors and interrupted uploads leave padding after the root.
  const rest = data.slice(xml.length).replaceAll('\0', ' ').replaceAll('\x1a', ' ');
  return { xml: (xml + rest).replace(/^\s+/, blank), markup };
}

function lineFinder(source: string): (offset: number) => number {
  let line = 1;
  let nextBreak = source.indexOf('\n');
  // Offsets are asked for in document order, so the whole text is scanned once.
  return (offset) => {
    for (; nextBreak >= 0 && nextBreak < offset; line++) nextBreak = source.indexOf('\n', nextBreak + 1);
    return line;
  };
}

function validate(xml: string, file: string): void {
  // The validator rejects bare ampersands, and closing tags in another letter case.
  const strict = xml.replaceAll('&', '_').replace(/<\/?[\w.:-]+/g, (tag) => tag.toLowerCase());
  const result = XMLValidator.validate(strict);
  if (result === true) return;
  const { msg, line } = result.err;
  const cutOff = msg.startsWith("Invalid '[");
  throw failure(
    'invalid-xml',
    `The XML cannot be read. ${cutOff ? 'It ends before its nodes are closed.' : msg.slice(0, 300)}`,
    file,
    cutOff ? lineFinder(xml)(xml.trimEnd().length) : line,
  );
}

function parse(xml: string, file: string): ParsedNode[] {
  try {
    return new XMLParser({
      preserveOrder: true,
      captureMetaData: true,
      cdataPropName: '#cdata',
      parseTagValue: false,
      processEntities: false,
      trimValues: false,
      jPath: false,
      maxNestedTags: LIMITS.nesting,
      // The parser refuses names such as "constructor". Names as written are taken from the source.
      transformTagName: (name) => (name.endsWith('/') ? 'node/' : 'node'),
    }).parse(xml) as ParsedNode[];
  } catch (error) {
    const message = messageOf(error);
    throw message.includes('nested')
      ? failure('too-large', `Nodes are nested deeper than the limit of ${LIMITS.nesting}.`, file)
      : failure('invalid-xml', `The XML cannot be read. ${message}`, file, lineFinder(xml)(xml.length));
  }
}

/** Returns the root node, or throws a failure. */
export function parseXml(text: string, file: string): XmlNode {
  if (!text.trim()) throw failure('invalid-xml', 'The file is empty.', file, 1);
  const source = text.replace(/\r\n?/g, '\n');
  const { xml, markup } = outline(source);
  validate(xml, file);
  const lineAt = lineFinder(source);
  const position = XMLParser.getMetaDataSymbol() as symbol;
  // The parser keeps no lines for attributes, so they are read from the validated start tag.
  const attribute = /(\s+)([^\s=<>]+)\s*=\s*(?:"([^"]*)"|'([^']*)')/y;
  const tagName = /[^\s/>]+/y;

  function convert(parsed: ParsedNode): XmlNode {
    const { startIndex, endIndex } = parsed[position] as { startIndex: number; endIndex: number };
    tagName.lastIndex = startIndex + 1;
    const name = tagName.exec(xml)?.[0] ?? '';
    const line = lineAt(startIndex);
    const attributes: XmlAttribute[] = [];
    attribute.lastIndex = tagName.lastIndex;
    for (let found; (found = attribute.exec(xml));) {
      const value = decodeEntities(found[3] ?? found[4]!).trim();
      attributes.push({ name: found[2]!, value, line: lineAt(found.index + found[1]!.length) });
    }
    const children: XmlNode[] = [];
    let content = '';
    for (const child of parsed.node as ParsedNode[]) {
      if (child.node) children.push(convert(child));
      else if (child['#cdata']) content += (child['#cdata'] as ParsedNode[])[0]!['#text'] as string;
      else content += decodeEntities(child['#text'] as string);
    }
    content = (markup.get(startIndex) ?? content).trim();
    return { name, line, attributes, children, text: content, source: source.slice(startIndex, endIndex) };
  }

  const root = parse(xml, file).find((node) => node.node);
  if (!root) throw failure('invalid-xml', 'The XML cannot be read. It has no root node.', file, 1);
  return convert(root);
}
