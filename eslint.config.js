import js from '@eslint/js';
import { defineConfig } from 'eslint/config';
import globals from 'globals';
import tseslint from 'typescript-eslint';

const BROWSER_SOURCE = ['bridge/**/*.ts', 'runtime/**/*.ts', 'swfobject-shim/**/*.ts'];

const PRIVATE_KEYWORD = {
  selector: '[accessibility="private"]:not([kind="constructor"])',
  message: 'Use a #field.',
};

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
      'no-restricted-syntax': ['error', PRIVATE_KEYWORD],
      eqeqeq: ['error', 'always', { null: 'ignore' }],
    },
  },
  {
    files: BROWSER_SOURCE,
    rules: {
      'no-restricted-syntax': [
        'error',
        PRIVATE_KEYWORD,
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
