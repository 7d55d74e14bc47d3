import { readPool, readStringPool } from './abc-strings.js';
import { ByteReader } from './byte-reader.js';
import type { Tag } from './tags.js';

const PUBLIC_KINDS = [0x08, 0x16];
const QNAME = 0x07;
const MULTINAME = 0x09;
const TYPE_NAME = 0x1d;

/** How many numbers follow each kind of name, besides a type name's parameters. */
const OPERAND_COUNTS = new Map([
  [QNAME, 2],
  [0x0d, 2],
  [0x0f, 1],
  [0x10, 1],
  [MULTINAME, 2],
  [0x0e, 2],
  [0x1b, 1],
  [0x1c, 1],
  [TYPE_NAME, 1],
]);

/** Seven bits a byte, with zeros to fill `length` bytes. */
function variableU32(value: number, length = 1): number[] {
  return value < 0x80 && length <= 1
    ? [value]
    : [(value & 0x7f) | 0x80, ...variableU32(value >>> 7, length - 1)];
}

function renamed({ code, body }: Tag, packageName: string, className: string): Uint8Array | undefined {
  const reader = new ByteReader(body);
  const number = (): number => reader.variableU32();
  const numbers = (count: number): number[] => {
    const list = [];
    while (list.length < count) list.push(number());
    return list;
  };
  const strings = ['', ...readStringPool(reader, code)];
  const readPackage = (): string | undefined => {
    const [kind, name] = [reader.u8(), strings[number()]];
    return PUBLIC_KINDS.includes(kind) ? name : undefined;
  };
  const packages = [undefined, ...readPool(reader, readPackage)];
  const sets = [[], ...readPool(reader, () => numbers(number()))];
  const topLevel = packages.indexOf('');
  if (topLevel < 0) return undefined;

  let edited: Uint8Array | undefined;
  readPool(reader, () => {
    const start = reader.position;
    const kind = reader.u8();
    const [first = 0, second = 0] = numbers(OPERAND_COUNTS.get(kind) ?? 0);
    if (kind === TYPE_NAME) numbers(number());
    if (kind !== QNAME && kind !== MULTINAME) return;
    const [name, namespaces = []] = kind === QNAME ? [second, [first]] : [first, sets[second]];
    if (strings[name] !== className || !namespaces.some((index) => packages[index] === packageName)) return;
    const length = reader.position - start;
    const nameBytes = variableU32(name);
    const entry = [QNAME, ...variableU32(topLevel, length - 1 - nameBytes.length), ...nameBytes];
    if (entry.length === length) (edited ??= new Uint8Array(body)).set(entry, start);
  });
  return edited;
}

/** An equally long body of a DoABC tag, whose references to a class lead to the top-level class of that name. */
export function withClassAtTopLevel(
  tag: Tag,
  packageName: string,
  className: string,
): Uint8Array | undefined {
  try {
    return renamed(tag, packageName, className);
  } catch {
    // The emulator reports a damaged tag, if it ever runs.
    return undefined;
  }
}
