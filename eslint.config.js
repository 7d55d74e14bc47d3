import js from '@eslint/js';
import { defineConfig } from 'eslint/config';
import globals from 'globals';
import tseslint from 'typescript-eslint';

const BROWSER_SOURCE = ['bridge/**/*.ts', 'runtime/**/*.ts', 'swfobject-shim/**/*.ts'];

/** Imports run one way: swfobject-shim -> runtime -> bridge, and cli -> runtime. */
function layer(folder, forbiddenFolders, { node = false } = {}) {
  const patterns = [
    { regex: `(^|/)(${forbiddenFolders.join('|')})/`, message: `${folder} must not depend on this layer.` },
  ];
  if (!node) patterns.push({ regex: '^node:', message: 'Only cli may use Node modules.' });
  return { files: [`${folder}/**/*.ts`], rules: { 'no-restricted-imports': ['error', { patterns }] } };
}

export default defineConfig(
  { ignores: ['dist/', 'test-results/'] },
  js.configs.recommended,
  tseslint.configs.recommended,
  { languageOptions: { globals: { ...globals.browser, ...globals.node } } },
  {
    files: [...BROWSER_SOURCE, 'cli/**/*.ts'],
    extends: [tseslint.configs.recommendedTypeChecked],
    languageOptions: { parserOptions: { projectService: true } },
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      eqeqeq: ['error', 'always', { null: 'ignore' }],
    },
  },
  layer('bridge', ['runtime', 'swfobject-shim', 'cli']),
  layer('runtime', ['swfobject-shim', 'cli']),
  layer('swfobject-shim', ['cli']),
  layer('cli', ['swfobject-shim'], { node: true }),
  {
    files: BROWSER_SOURCE,
    rules: {
      'no-restricted-syntax': [
        'error',
        { selector: 'ForInStatement', message: 'Old pages extend Object.prototype.' },
        {
          selector: "MemberExpression[object.name='Array'][property.name='from']",
          message: 'Prototype and MooTools replace Array.from.',
        },
        {
          selector: "CallExpression > MemberExpression.callee[property.name='reduce']",
          message: 'Prototype 1.6.0 replaces Array.prototype.reduce.',
        },
      ],
    },
  },
  {
    files: ['runtime/swf/**/*.ts', 'runtime/presentor/document/**/*.ts'],
    rules: { 'no-restricted-globals': ['error', 'window', 'document', 'navigator', 'location'] },
  },
);
