// Expressions and statements, so that a script reads from the outside in and not in stack order.
import {
  action,
  type Code,
  type Constant,
  defineFunction,
  GET_URL,
  loopUntil,
  type PlainAction,
  push,
  pushRegister,
  Register,
  skipIf,
  storeRegister,
} from './actions.js';

/** A constant, or code that leaves one value on the stack. */
export type Value = Constant | Code;

export function sequence(...parts: Code[]): Code {
  return parts.flat();
}

function evaluate(value: Value): Code {
  return typeof value === 'object' && value !== null ? value : push(value);
}

/** An action, after its operands in the order in which they are pushed. */
export function op(name: PlainAction | Code, ...operands: Value[]): Code {
  return sequence(...operands.map(evaluate), typeof name === 'string' ? action(name) : name);
}

function argumentList(args: Value[]): Value[] {
  return [...[...args].reverse(), args.length];
}

/** A variable, by name or by slash or dot path. */
export function get(path: Value): Code {
  return op('GetVariable', path);
}

export function set(path: Value, value: Value): Code {
  return op('SetVariable', path, value);
}

export function member(object: Value, ...names: string[]): Code {
  return sequence(evaluate(object), ...names.map((name) => op('GetMember', name)));
}

/** Without a name, it calls the object itself. */
export function callMethod(object: Value, name: string | undefined, ...args: Value[]): Code {
  return op('CallMethod', ...argumentList(args), object, name);
}

/** Calls the function in a variable. */
export function call(name: string, ...args: Value[]): Code {
  return op('CallFunction', ...argumentList(args), name);
}

/** Inside a `lambda`: an instance of a built-in class. */
export function construct(name: string, ...args: Value[]): Code {
  return op('NewMethod', ...argumentList(args), GLOBAL, name);
}

/** A variable of the function that runs. From version 6 on, the functions inside it see it too. */
export function local(name: string, value: Value): Code {
  return op('DefineLocal', name, value);
}

export function array(...items: Value[]): Code {
  return op('InitArray', ...argumentList(items));
}

/** An expression as a statement. */
export function run(expression: Code): Code {
  return op('Pop', expression);
}

export function when(condition: Value, ...statements: Code[]): Code {
  return sequence(op('Not', condition), skipIf(sequence(...statements)));
}

export function repeatWhile(condition: Value, ...statements: Code[]): Code {
  return loopUntil(op('Not', condition), sequence(...statements));
}

/** Sets the local variable `name` to each key, newest first. The keys wait on the stack, so do not return inside. */
export function forEachKey(name: string, object: Value, ...statements: Code[]): Code {
  const noKeyLeft = sequence(storeRegister(Register.Spare), op('Equals2', null));
  const body = sequence(local(name, pushRegister(Register.Spare)), ...statements);
  return sequence(op('Enumerate2', object), loopUntil(noKeyLeft, body));
}

export function getUrl(url: Value, target: Value): Code {
  return op(GET_URL, url, target);
}

/** Inside a `lambda`. */
export const THIS = pushRegister(Register.This);
export const GLOBAL = pushRegister(Register.Global);

/** A function with as many parameters as `body` declares. An inner one cannot read them. */
export function lambda(body: (...parameters: Code[]) => Code[]): Code {
  const parameters: Code[] = [];
  while (parameters.length < body.length)
    parameters.push(pushRegister(Register.FirstParameter + parameters.length));
  return defineFunction(body.length, sequence(...body(...parameters)));
}
