type Caller = (args: unknown[]) => unknown;
type Owner = Record<string, unknown> | null | undefined;

/** A movie called a function that the page lacks. Movies often do so on purpose. */
export class MissingFunction extends Error {}

const PATH = /^[a-z_$][\w$]*(?:\.[a-z_$][\w$]*|\[(?:\d+|"[^"\\]*"|'[^'\\]*')\])*$/i;
const PATH_STEP = /[\w$]+|"[^"]*"|'[^']*'/g;

/** Some movies build a new name for each call. */
const MAX_CALLERS = 500;
const callers = new Map<string, Caller>();

function compile<T>(body: string): (...args: unknown[]) => T {
  // eslint-disable-next-line @typescript-eslint/no-implied-eval -- Flash Player ran a call's name as source.
  return new Function(body) as (...args: unknown[]) => T;
}

let evalForbidden = false;

/** `let`, `const` and `class` declare globals that are no members of the window. Only compiled code sees them. */
function lexicalReader(name: string): (() => unknown) | undefined {
  try {
    return evalForbidden ? undefined : compile(`return typeof ${name} === "undefined" ? undefined : ${name}`);
  } catch (error) {
    // An EvalError means that the page forbids eval. Any other error means that the name is a reserved word.
    evalForbidden = error instanceof EvalError;
    return undefined;
  }
}

function pathCaller(name: string): Caller {
  const [first = '', ...steps] = name.match(PATH_STEP)!.map((step) => step.replace(/^["'](.*).$/s, '$1'));
  const page = globalThis as unknown as NonNullable<Owner>;
  let readLexical: (() => unknown) | undefined;
  return (args) => {
    let owner: Owner = page;
    let value = page[first] ?? (readLexical ??= lexicalReader(first))?.();
    for (let index = 0; index < steps.length; index++) {
      owner = value as Owner;
      value = owner?.[steps[index]!];
    }
    if (typeof value !== 'function') throw new MissingFunction(`The page has no function ${name}.`);
    return value.apply(owner, args) as unknown;
  };
}

function sourceCaller(source: string): Caller {
  const run = compile(`return (${source}\n)(...arguments)`);
  return (args) => run(...args);
}

function callerOf(name: string): Caller {
  let caller = callers.get(name);
  if (!caller) {
    const trimmed = name.trim();
    caller = PATH.test(trimmed) ? pathCaller(trimmed) : sourceCaller(name);
    if (callers.size >= MAX_CALLERS) callers.clear();
    callers.set(name, caller);
  }
  return caller;
}

/** The last caller used. Each call's name is a new string, and comparing it is cheaper than a Map lookup. */
let latest: { name: string; caller: Caller } | undefined;

/** Calls what a movie names: a path from the window, which needs no eval, or any expression that gives a function. */
export function callPageFunction(name: string, args: unknown[]): unknown {
  if (latest?.name !== name) latest = { name, caller: callerOf(name) };
  return latest.caller(args);
}
