// Our script is a guest in old pages. This rewrites all browser code, bundled libraries included, so that it adds no
// global and survives what those pages do to the language. The replacements are in swfobject-shim/guest/.
import { readFile } from 'node:fs/promises';
import { parse } from 'acorn';
import { simple as walk } from 'acorn-walk';
import { transform } from 'esbuild';

const FUNCTIONS = {
  'Array.from': 'guestFrom',
  'Object.keys': 'guestKeys',
  'Object.values': 'guestValues',
  'JSON.stringify': 'guestStringify',
};

/** By method name: the function that takes the receiver first, and the argument counts that need it. */
const METHODS = new Map([
  ['reduce', ['guestReduce', (count) => count > 0]],
  ['entries', ['guestEntries', (count) => count === 0]],
  ['remove', ['guestRemove', (count) => count === 0]],
  ['bind', ['guestBind', (count) => count > 0]],
  ['startsWith', ['guestStartsWith', (count) => count === 2]],
  ['endsWith', ['guestEndsWith', (count) => count === 2]],
]);

/** Spares most files the parser. */
const MAY_NEED_REWRITING =
  /\bfor\s*\([^;)]*\bin\b|\.(reduce\(|entries\(\)|remove\(\)|bind\(|(starts|ends)With\([^\n]*,)/;

function isOptionalChain(node) {
  return Boolean(node) && (node.optional || isOptionalChain(node.object ?? node.callee));
}

/** Rewrites for-in loops and the calls in METHODS. */
export function rewriteForOldPages(source) {
  const edits = [];
  const replace = (start, end, text) => edits.push({ start, end, text });
  const tree = parse(source, { ecmaVersion: 'latest', sourceType: 'module', preserveParens: true });
  walk(tree, {
    ForInStatement({ left, right }) {
      replace(left.end, right.start, ' of guestForIn((');
      replace(right.end, right.end, '))');
    },
    CallExpression(call) {
      const { object, property, computed } = call.callee;
      const [helper, isAffected] = (!computed && METHODS.get(property?.name)) || [];
      if (!helper || !isAffected(call.arguments.length) || object.type === 'Super' || isOptionalChain(call))
        return;
      replace(call.start, call.start, ` ${helper}(`);
      replace(object.end, call.arguments[0]?.start ?? call.end - 1, call.arguments.length > 0 ? ', ' : '');
    },
  });
  // From the end, so that positions hold. At one position, the outer call comes later and so ends up first.
  edits.sort((a, b) => b.start - a.start);
  return edits.reduce((code, { start, end, text }) => code.slice(0, start) + text + code.slice(end), source);
}

/** GSAP installs itself on the window, where an old TweenMax may live. It gets a private object instead. */
function withoutGsapGlobals(source) {
  const [before, after, ...more] = source.split('_win = _coreInitted = window;');
  if (after === undefined || more.length > 0)
    throw new Error('GSAP no longer takes the window in one place.');
  return `${before}_win = _coreInitted = { document };${after}`;
}

export const guestPlugin = {
  name: 'guest',
  setup(build) {
    const options = build.initialOptions;
    options.define = { ...options.define, ...FUNCTIONS };
    options.inject = ['swfobject-shim/guest/built-ins.ts', 'swfobject-shim/guest/methods.ts'];
    build.onLoad({ filter: /\.(ts|[cm]?js)$/ }, async ({ path }) => {
      let source = await readFile(path, 'utf8');
      if (/[\\/]guest[\\/][\w-]+\.ts$/.test(path) || !MAY_NEED_REWRITING.test(source)) return undefined;
      if (path.endsWith('gsap-core.js')) source = withoutGsapGlobals(source);
      if (path.endsWith('.ts'))
        source = (await transform(source, { loader: 'ts', target: options.target })).code;
      return { contents: rewriteForOldPages(source) };
    });
  },
};
