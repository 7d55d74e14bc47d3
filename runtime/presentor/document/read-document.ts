import { type Diagnostic, type DiagnosticCode, diagnosticOf, failure } from '../../diagnostics.js';
import { decodeText } from './decode.js';
import type { Scope } from './items.js';
import { LIMITS } from './limits.js';
import type { PresentorDocument } from './model.js';
import { childrenNamed, readPresets } from './presets.js';
import { readNodes, withDefaults } from './read-fields.js';
import { readSlides, resolveOrder } from './slides.js';
import { BASE_NODES } from './table/index.js';
import type { Warn } from './warnings.js';
import { parseXml, type XmlNode } from './xml.js';

export interface DocumentResult {
  /** Absent when the document cannot be used. The last diagnostic is then the error. */
  model?: PresentorDocument;
  diagnostics: Diagnostic[];
}

function checkLimit(count: number, limit: number, what: string, file: string, line?: number): void {
  if (count > limit)
    throw failure('too-large', `${count} ${what} are more than the limit of ${limit}.`, file, line);
}

function checkCounts(root: XmlNode, file: string): void {
  const slides = childrenNamed(root, 'slide');
  checkLimit(slides.length, LIMITS.slides, 'slides', file);
  let items = 0;
  for (const { children, line } of slides) {
    checkLimit(children.length, LIMITS.itemsInSlide, 'items in one slide', file, line);
    items += children.length;
  }
  checkLimit(items, LIMITS.items, 'items', file);
}

function readModel(bytes: Uint8Array, file: string, warn: Warn): PresentorDocument {
  checkLimit(bytes.length, LIMITS.documentBytes, 'bytes', file);
  const { text, guessedLine } = decodeText(bytes);
  if (guessedLine)
    warn(
      'guessed-encoding',
      'Text that is not UTF-8 is read as windows-1252. If letters look wrong, name the encoding in the XML declaration.',
      guessedLine,
    );
  checkLimit(text.split('<').length - 1, LIMITS.tags, 'tags', file);
  const xml = parseXml(text, file);
  checkCounts(xml, file);
  const given = readNodes(BASE_NODES, xml, warn, ['preset', 'texteffectpreset', 'slide']);
  const base = withDefaults(BASE_NODES, given);
  const orderLine = given.get('order')?.line;
  checkLimit(base.order?.length ?? 0, LIMITS.slides, 'slides in <order>', file, orderLine);
  const scope: Scope = {
    base,
    presets: readPresets(xml, 'preset', base, warn),
    effectPresets: readPresets(xml, 'texteffectpreset', base, warn),
    warn,
  };
  const slides = readSlides(xml, scope);
  if (!slides.size) throw failure('no-slides', `<${xml.name}> has no <slide> to play.`, file, xml.line);
  const order = resolveOrder(slides, orderLine, scope);
  // A face that a text names may be declared in the style sheet.
  const namesFaces = given.has('cssfile') && /\sface\s*=/i.test(text);
  const styled = order.flatMap(
    (slide) => slide.items.find((item) => namesFaces || (item.type === 'text' && item.nodes.css)) ?? [],
  )[0];
  const menu = given.get('buttonmenu')?.attributes;
  return {
    file,
    xml,
    base,
    menuBarAlpha: base.buttonmenu.bgalpha ?? (menu?.has('bgheight') || menu?.has('bgcolor') ? 1 : 0),
    slides: [...slides.values()],
    order,
    stylesheet: styled && {
      path: base.cssfile,
      line: (given.get('cssfile') ?? styled.xml).line,
      kind: 'stylesheet',
    },
  };
}

/** Reads a Presentor document, and never throws. `file` is the name or URL that its diagnostics carry. */
export function readDocument(bytes: Uint8Array, file: string): DocumentResult {
  const diagnostics: Diagnostic[] = [];
  const said = new Set<string>();
  let unlisted = 0;
  const add = (code: DiagnosticCode, message: string, line?: number): void => {
    diagnostics.push({ severity: 'warning', code, message, file, ...(line && { line }) });
  };
  const warn: Warn = (code, problem, line, hint) => {
    if (said.size >= LIMITS.warnings) return void unlisted++;
    const message = problem + (hint?.() ?? '');
    // A mistake in a preset would otherwise be repeated for each item that uses it.
    const key = `${line} ${message}`;
    if (!said.has(key)) add(code, message, line);
    said.add(key);
  };
  try {
    const model = readModel(bytes, file, warn);
    diagnostics.sort((a, b) => (a.line ?? 0) - (b.line ?? 0));
    if (unlisted) add('too-large', `${unlisted} more warnings are not listed.`);
    return { model, diagnostics };
  } catch (error) {
    return { diagnostics: [...diagnostics, diagnosticOf(error, 'invalid-xml', file)] };
  }
}
