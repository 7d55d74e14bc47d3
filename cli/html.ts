/** Markup that `html` has made. Everything else that goes into a template is text. */
export class Markup {
  constructor(readonly source: string) {}
}

type Content = Markup | string | number | false | undefined | readonly Content[];

const ENTITIES: Record<string, string> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;' };

export function escapeHtml(text: string): string {
  return text.replace(/[&<>"'\n\r]/g, (sign) => ENTITIES[sign] ?? `&#${sign.charCodeAt(0)};`);
}

function render(content: Content): string {
  if (content instanceof Markup) return content.source;
  if (typeof content === 'object') return content.map(render).join('');
  return content === false || content === undefined ? '' : escapeHtml(String(content));
}

/** A template that escapes its values and gives one line. */
export function html(parts: TemplateStringsArray, ...values: Content[]): Markup {
  const oneLine = (part: string): string => part.replace(/\s*\n\s*/g, ' ');
  return new Markup(parts.map((part, index) => oneLine(part) + render(values[index])).join(''));
}
