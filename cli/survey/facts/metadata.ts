import { decodeEntities } from '../../../runtime/presentor/document/entities.js';
import type { Tag } from '../../../runtime/swf/tags.js';
import type { Entry } from '../entries.js';

const PRODUCT_INFO = 41;
const METADATA = 77;
const PRODUCT_INFO_LENGTH = 26;
const FLEX_PRODUCTS = [1, 2, 3];
/** Pictures that were imported bring their own XMP, whose properties have the same names. */
const OTHER_DOCUMENTS = /<xmpMM:(Pantry|Ingredients)\b[^]*<\/xmpMM:\1>/;
const MAX_METADATA_BYTES = 256 * 1024;

type Metadata = Pick<Entry, 'tool' | 'created' | 'modified' | 'title'>;

/** XMP writes a property as an attribute, as an element, or as an element with a list of translations. */
function property(xmp: string, name: string): string | undefined {
  const [, double, single, element] =
    new RegExp(`\\s${name}=(?:"([^"]*)"|'([^']*)')|<${name}>(?:\\s*<rdf:[^<>]*>){0,2}([^<]*)`).exec(xmp) ??
    [];
  return (
    decodeEntities(double ?? single ?? element ?? '')
      .trim()
      .slice(0, 200) || undefined
  );
}

/** Flex's compiler notes its version, and the time at which it ran. */
function flexInfo(tags: readonly Tag[]): Metadata {
  const body = tags.find(({ code }) => code === PRODUCT_INFO)?.body;
  if (!body || body.length < PRODUCT_INFO_LENGTH) return {};
  const view = new DataView(body.buffer, body.byteOffset);
  if (!FLEX_PRODUCTS.includes(view.getUint32(0, true))) return {};
  const compiled = new Date(Number(view.getBigUint64(18, true)));
  return {
    tool: `Flex ${body[8]}.${body[9]}`,
    created: compiled.getTime() > 0 ? compiled.toISOString() : undefined,
  };
}

/** What a movie says of its own making. */
export function metadataOf(tags: readonly Tag[]): Metadata {
  const body = tags.find(({ code }) => code === METADATA)?.body.subarray(0, MAX_METADATA_BYTES);
  const xmp = new TextDecoder().decode(body).replace(OTHER_DOCUMENTS, '');
  const flex = flexInfo(tags);
  const title = property(xmp, 'dc:title');
  return {
    tool: property(xmp, 'x[am]p:CreatorTool') ?? flex.tool,
    created: property(xmp, 'x[am]p:CreateDate') ?? flex.created ?? property(xmp, 'dc:date'),
    modified: property(xmp, 'x[am]p:ModifyDate'),
    // Flex's default.
    title: /^Adobe Flex \d Application$/.test(title ?? '') ? undefined : title,
  };
}
