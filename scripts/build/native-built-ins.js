// Old pages replace and extend built-ins. This rewrites all browser code, bundled libraries included, so that it adds no
// global and survives what those pages do to the language. The replacements are in swfobject-shim/native-built-ins/.
import { readFile } from 'node:fs/promises';
import { parse } from 'acorn';
import { simple as walk } from 'acorn-walk';
import { transform } from 'esbuild';

const FUNCTIONS = {
  'Array.from': 'nativeFrom',
  'Object.keys': 'nativeKeys',
  'Object.values': 'nativeValues',
  'JSON.stringify': 'nativeStringify',
};

const always = () => true;
const takesThisOrList = ([callback, self]) => Boolean(self) || callback?.params?.length > 2;

/**
 * Methods of arrays and strings that old libraries replace with ones that behave otherwise, each with a test for the
 * arguments that would notice. Those calls go to the browser's own method.
 */
const REPLACED = new Map([
  // Prototype 1.4: shift throws on an empty array, indexOf compares with == and takes no position, and reverse calls
  // itself for ever if the library is loaded twice. 1.6.0: reduce unwraps an array of one item, and entries copies.
  ...['shift', 'indexOf', 'lastIndexOf', 'reverse', 'reduce', 'entries'].map((name) => [name, always]),
  // Prototype's take no `this`, or pass no list.
  ...['map', 'filter', 'find', 'some', 'every'].map((name) => [name, takesThisOrList]),
  // Prototype's and Microsoft Ajax's take no position.
  ...['startsWith', 'endsWith', 'includes'].map((name) => [name, (args) => args.length > 1]),
  // Sites wrote their own before browsers had them: replaceAll took a pattern, and push for Internet Explorer 5 one item.
  ...['replaceAll', 'splice', 'unshift'].map((name) => [name, always]),
  ['push', (args) => args.length > 1 || args[0]?.type === 'SpreadElement'],
]);

/** The start of the call that replaces one of this method, with the receiver as its first argument. */
function helperFor(name, args) {
  if (name === 'remove' && args.length === 0) return 'nativeRemove(';
  if (name === 'replaceWith') return 'nativeReplaceWith(';
  if (name === 'bind' && args.length > 0) return 'nativeBind(';
  return REPLACED.get(name)?.(args) ? `nativeCall(${JSON.stringify(name)}, ` : undefined;
}

/** Spares some files the parser. */
const MAY_NEED_REWRITING = new RegExp(
  `\\bfor\\s*\\([^;)]*\\bin\\b|\\.(${['remove', 'replaceWith', 'bind', ...REPLACED.keys()].join('|')})\\(`,
);

function isOptionalChain(node) {
  return Boolean(node) && (node.optional || isOptionalChain(node.object ?? node.callee));
}

/** Rewrites for-in loops and the calls that `helperFor` names. */
export function rewriteForOldPages(source) {
  const edits = [];
  const replace = (start, end, text) => edits.push({ start, end, text });
  const tree = parse(source, { ecmaVersion: 'latest', sourceType: 'module', preserveParens: true });
  walk(tree, {
    ForInStatement({ left, right }) {
      replace(left.end, right.start, ' of nativeForIn((');
      replace(right.end, right.end, '))');
    },
    CallExpression(call) {
      const { object, property, computed } = call.callee;
      const helper = !computed && property?.type === 'Identifier' && helperFor(property.name, call.arguments);
      if (!helper || object.type === 'Super' || isOptionalChain(call)) return;
      replace(call.start, call.start, ` ${helper}`);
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

export const nativeBuiltInsPlugin = {
  name: 'native-built-ins',
  setup(build) {
    const options = build.initialOptions;
    options.define = { ...options.define, ...FUNCTIONS };
    options.inject = [
      'swfobject-shim/native-built-ins/built-ins.ts',
      'swfobject-shim/native-built-ins/methods.ts',
    ];
    build.onLoad({ filter: /\.(ts|[cm]?js)$/ }, async ({ path }) => {
      let source = await readFile(path, 'utf8');
      if (/[\\/]native-built-ins[\\/][\w-]+\.ts$/.test(path) || !MAY_NEED_REWRITING.test(source))
        return undefined;
      if (path.endsWith('gsap-core.js')) source = withoutGsapGlobals(source);
      if (path.endsWith('.ts'))
        source = (await transform(source, { loader: 'ts', target: options.target })).code;
      return { contents: rewriteForOldPages(source) };
    });
  },
};
