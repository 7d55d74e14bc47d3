import { readDocument } from '../../../runtime/presentor/document/read-document.js';

export { image, item, nodes, slide, text, xml } from '../../support/presentor-xml.js';

export const read = (source) => readDocument(Buffer.from(source), 'contents.xml');
export const firstItem = (source) => read(source).model.order[0].items[0];
export const warnings = (source) => read(source).diagnostics.map(({ code, line }) => [code, line]);

/** A model without the traces of how its document was typed. */
export const meaning = (model) =>
  JSON.parse(JSON.stringify(model, (key, value) => (['xml', 'line'].includes(key) ? undefined : value)));
