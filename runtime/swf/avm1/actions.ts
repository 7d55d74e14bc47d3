// ActionScript 1 and 2 bytecode, one action a function. No compiler that we may depend on writes it.

/** Actions, ready to be joined. */
export type Code = readonly number[];

/** The actions that have no operands but those on the stack. */
const PLAIN_ACTIONS = {
  NextFrame: 0x04,
  Play: 0x06,
  Stop: 0x07,
  Not: 0x12,
  StringExtract: 0x15,
  Pop: 0x17,
  GetVariable: 0x1c,
  SetVariable: 0x1d,
  SetTarget2: 0x20,
  StringAdd: 0x21,
  GetProperty: 0x22,
  SetProperty: 0x23,
  Trace: 0x26,
  Delete: 0x3a,
  DefineLocal: 0x3c,
  CallFunction: 0x3d,
  Return: 0x3e,
  InitArray: 0x42,
  InitObject: 0x43,
  TypeOf: 0x44,
  Add2: 0x47,
  Less2: 0x48,
  Equals2: 0x49,
  ToString: 0x4b,
  GetMember: 0x4e,
  SetMember: 0x4f,
  CallMethod: 0x52,
  NewMethod: 0x53,
  InstanceOf: 0x54,
  Enumerate2: 0x55,
  StrictEquals: 0x66,
} as const;

export type PlainAction = keyof typeof PLAIN_ACTIONS;
export type Constant = string | number | boolean | null | undefined;

export function u16(value: number): Code {
  return [value & 0xff, (value >> 8) & 0xff];
}

/** Movies before version 6 read text as Windows-1252, so give them ASCII only. */
export function zeroTerminated(text: string): Code {
  if (text.includes('\0')) throw new RangeError('Text in a movie cannot hold a NUL.');
  return [...new TextEncoder().encode(text), 0];
}

function withOperands(action: number, ...operands: Code[]): Code {
  const body = operands.flat();
  if (body.length > 0xffff) throw new RangeError('An action holds at most 65,535 bytes.');
  return [action, ...u16(body.length), ...body];
}

function signedOffset(length: number): Code {
  if (Math.abs(length) > 0x7fff) throw new RangeError('A branch skips at most 32,767 bytes.');
  return u16(length);
}

function constant(value: Constant): Code {
  if (typeof value === 'string') return [0, ...zeroTerminated(value)];
  if (typeof value === 'boolean') return [5, Number(value)];
  if (value == null) return [value === null ? 2 : 3];
  // A double is two little-endian words, the high one first.
  const view = new DataView(new ArrayBuffer(8));
  view.setFloat64(0, value, true);
  const bytes = new Uint8Array(view.buffer);
  return [6, ...bytes.subarray(4), ...bytes.subarray(0, 4)];
}

export function action(name: PlainAction): Code {
  return [PLAIN_ACTIONS[name]];
}

export function push(value: Constant): Code {
  return withOperands(0x96, constant(value));
}

export function pushRegister(register: number): Code {
  return withOperands(0x96, [4, register]);
}

/** Pops a value, and skips `skipped` if it is true. */
export function skipIf(skipped: Code): Code {
  return [...withOperands(0x9d, signedOffset(skipped.length)), ...skipped];
}

const BRANCH_LENGTH = 5;

/** Runs `finished`, pops its value, and unless that is true runs `body` and starts again. */
export function loopUntil(finished: Code, body: Code): Code {
  const back = withOperands(0x99, signedOffset(-(finished.length + body.length + 2 * BRANCH_LENGTH)));
  return [...finished, ...skipIf([...body, ...back])];
}

/** Copies the top of the stack, and leaves it there. */
export function storeRegister(register: number): Code {
  return withOperands(0x87, [register]);
}

/** Pops a target and a URL. */
export const GET_URL = withOperands(0x9a, [0]);

/** Pops a frame, counted from 1, or a label; either may follow a target and a colon. */
export const GOTO_AND_STOP = withOperands(0x9f, [0]);

/** Pops a frame as `GOTO_AND_STOP` does, and runs its actions. */
export const CALL_FRAME = withOperands(0x9e);

/** The registers of a function that `defineFunction` has made. */
export const Register = { Spare: 0, This: 1, Global: 2, FirstParameter: 3 } as const;

const PRELOAD_THIS = 0x001;
const SUPPRESS_SUPER = 0x020;
const PRELOAD_GLOBAL = 0x100;

/** Pushes a function. */
export function defineFunction(parameterCount: number, body: Code): Code {
  if (body.length > 0xffff) throw new RangeError('A function holds at most 65,535 bytes.');
  const parameters: number[] = [];
  for (let index = 0; index < parameterCount; index++) parameters.push(Register.FirstParameter + index, 0);
  const header = withOperands(
    0x8e,
    zeroTerminated(''),
    u16(parameterCount),
    [Register.FirstParameter + parameterCount],
    u16(PRELOAD_THIS | SUPPRESS_SUPER | PRELOAD_GLOBAL),
    parameters,
    u16(body.length),
  );
  return [...header, ...body];
}
