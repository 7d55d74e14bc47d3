// Old pages replace and extend built-ins. This rewrites all browser code, bundled libraries included, so that it adds no
// global and survives what those pages do to the language. The replacements are in swfobject-shim/native-built-ins/.
import { readFile } from 'node:fs/promises';
import { basename } from 'node:path';
import { parse } from 'acorn';
import { simple as walk } from 'acorn-walk';
import { transform } from 'esbuild';
import { editMapped } from './source-maps.js';

/** @typedef {import('acorn').CallExpression['arguments']} Arguments */

const FUNCTIONS = {
  'Array.from': 'nativeFrom',
  'Object.keys': 'nativeKeys',
  'Object.values': 'nativeValues',
  'JSON.stringify': 'nativeStringify',
};

const always = () => true;
/** @param {Arguments} args */
const takesThisOrList = ([callback, self]) =>
  Boolean(self) || (callback !== undefined && 'params' in callback && callback.params.length > 2);

/**
 * Methods of arrays and strings that old libraries replace with ones that behave otherwise, each with a test for the
 * arguments that would notice. Those calls go to the browser's own method.
 * @type {[names: string[], test: (args: Arguments) => boolean][]}
 */
const REPLACED_METHODS = [
  // Prototype 1.4: shift throws on an empty array, indexOf compares with == and takes no position, and reverse calls
  // itself for ever if the library is loaded twice. 1.6.0: reduce unwraps an array of one item, and entries copies.
  [['shift', 'indexOf', 'lastIndexOf', 'reverse', 'reduce', 'entries'], always],
  // Prototype's take no `this`, or pass no list.
  [['map', 'filter', 'find', 'some', 'every'], takesThisOrList],
  // Prototype's and Microsoft Ajax's take no position.
  [['startsWith', 'endsWith', 'includes'], (args) => args.length > 1],
  // Sites wrote their own before browsers had them: replaceAll took a pattern, and push for Internet Explorer 5 one item.
  [['replaceAll', 'splice', 'unshift'], always],
  [['push'], (args) => args.length > 1 || args[0]?.type === 'SpreadElement'],
];
const REPLACED = new Map(REPLACED_METHODS.flatMap(([names, test]) => names.map((name) => [name, test])));

/**
 * The start of the call that replaces one of this method, with the receiver as its first argument.
 * @param {string} name
 * @param {Arguments} args
 */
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

/**
 * @param {import('acorn').AnyNode} node
 * @returns {boolean}
 */
function isOptionalChain(node) {
  if (node.type === 'MemberExpression') return node.optional || isOptionalChain(node.object);
  return node.type === 'CallExpression' && (node.optional || isOptionalChain(node.callee));
}

/**
 * Rewrites for-in loops and the calls that `helperFor` names.
 * @param {import('magic-string').default} text
 */
export function rewriteForOldPages(text) {
  /** @type {(start: number, end: number, content: string) => void} */
  const replace = (start, end, content) => void text.update(start, end, content);
  const tree = parse(text.original, { ecmaVersion: 'latest', sourceType: 'module', preserveParens: true });
  // Inner nodes are visited first, so an outer call's helper is prepended to theirs.
  walk(tree, {
    ForInStatement({ left, right }) {
      replace(left.end, right.start, ' of nativeForIn((');
      text.appendLeft(right.end, '))');
    },
    CallExpression(call) {
      const { callee } = call;
      if (callee.type !== 'MemberExpression' || callee.computed || callee.property.type !== 'Identifier')
        return;
      const helper = helperFor(callee.property.name, call.arguments);
      if (!helper || callee.object.type === 'Super' || isOptionalChain(call)) return;
      text.prependRight(call.start, ` ${helper}`);
      replace(
        callee.object.end,
        call.arguments[0]?.start ?? call.end - 1,
        call.arguments.length > 0 ? ', ' : '',
      );
    },
  });
}

/**
 * GSAP installs itself on the window, where an old TweenMax may live. It gets a private object instead.
 * @param {string} source
 */
function withoutGsapGlobals(source) {
  const [before, after, ...more] = source.split('_win = _coreInitted = window;');
  if (after === undefined || more.length > 0)
    throw new Error('GSAP no longer takes the window in one place.');
  return `${before}_win = _coreInitted = { document };${after}`;
}

/** @type {import('esbuild').Plugin} */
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
      const loader = path.endsWith('.ts') ? 'ts' : 'js';
      const { target } = options;
      const plain = await transform(source, {
        loader,
        target,
        sourcemap: 'external',
        sourcefile: basename(path),
      });
      const { code, map } = editMapped(plain, rewriteForOldPages);
      return {
        contents: `${code}\n//# sourceMappingURL=data:application/json;base64,${Buffer.from(map).toString('base64')}`,
      };
    });
  },
};
