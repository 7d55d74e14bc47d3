// The XML in which Flash Player's page-side helpers wrote values for a movie.

export function escapeXml(text: string): string {
  const entities: Record<string, string> = { '&': 'amp', '<': 'lt', '>': 'gt', '"': 'quot', "'": 'apos' };
  return String(text).replace(/[&<>"']/g, (character) => `&${entities[character]};`);
}

function properties(entries: [string | number, unknown][]): string {
  return entries
    .map(([id, value]) => `<property id="${escapeXml(`${id}`)}">${toXml(value)}</property>`)
    .join('');
}

function itemsOf(list: ArrayLike<unknown>, from = 0): unknown[] {
  return [...(Array.prototype.slice.call(list, from) as unknown[])];
}

export function arrayToXml(array: ArrayLike<unknown>): string {
  return `<array>${properties(itemsOf(array).map((item, index) => [index, item]))}</array>`;
}

export function objectToXml(object: object): string {
  return `<object>${properties(Object.entries(object))}</object>`;
}

export function argumentsToXml(args: ArrayLike<unknown>, from = 0): string {
  return `<arguments>${itemsOf(args, from).map(toXml).join('')}</arguments>`;
}

export function toXml(value: unknown): string {
  if (typeof value === 'string') return `<string>${escapeXml(value)}</string>`;
  if (typeof value === 'number') return `<number>${value}</number>`;
  if (typeof value === 'boolean' || value == null) return `<${value}/>`;
  if (value instanceof Date) return `<date>${value.getTime()}</date>`;
  if (Array.isArray(value)) return arrayToXml(value);
  return typeof value === 'object' ? objectToXml(value) : '<null/>';
}

export function invokeXml(name: string, returnType: string, args: ArrayLike<unknown>, from = 0): string {
  return `<invoke name="${escapeXml(name)}" returntype="${returnType}">${argumentsToXml(args, from)}</invoke>`;
}
