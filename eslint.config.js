import js from '@eslint/js';
import { defineConfig, globalIgnores } from 'eslint/config';
import svelte from 'eslint-plugin-svelte';
import globals from 'globals';
import typescript from 'typescript-eslint';
import { eslintProcessor } from './scripts/assemblyscript-syntax.js';
import svelteConfig from './svelte.config.js';

/** Imports point down this list, never up. Folders in one row may import each other. */
const LAYERS = [
  ['entrypoints'],
  ['components'],
  ['lib/engine'],
  ['lib/tools'],
  ['lib/decode', 'lib/document'],
  ['wasm'],
];
/** These also run under Node, so they know neither the DOM nor the extension APIs. */
const PORTABLE = ['lib/tools', 'lib/decode', 'lib/document', 'wasm'];
const BROWSER_ONLY = ['lib/platform', 'lib/capture'];
const POLYFILL = { name: 'webextension-polyfill', message: 'Use lib/platform/browser.ts.' };

/** Bars the files from importing the folders, by a relative path or through the root alias. */
function barImports(files, folders, paths = [POLYFILL]) {
  const patterns = folders.map((folder) => ({
    regex: `^((\\.\\./)+|[@~]{1,2}/)(lib/)?${folder.replace('lib/', '')}(/|$)`,
    message: 'Imports point one way: entrypoints, components, engine, tools, document, wasm.',
  }));
  return { files, rules: { 'no-restricted-imports': ['error', { paths, patterns }] } };
}

const layerRules = LAYERS.flatMap((layer, depth) =>
  layer.map((folder) => {
    const above = LAYERS.slice(0, depth).flat();
    const barred = PORTABLE.includes(folder) ? [...above, ...BROWSER_ONLY] : above;
    return barImports([`${folder}/**`], barred);
  }),
);

export default defineConfig(
  globalIgnores(['.output/', '.wxt/', 'wasm/build/']),
  js.configs.recommended,
  typescript.configs.recommended,
  svelte.configs.recommended,
  svelte.configs.prettier,
  {
    languageOptions: { globals: { ...globals.browser, ...globals.node, chrome: 'readonly' } },
    linterOptions: { reportUnusedDisableDirectives: 'error' },
    rules: {
      eqeqeq: 'error',
      'no-eval': 'error',
      'no-new-func': 'error',
      'no-restricted-imports': ['error', { paths: [POLYFILL] }],
      '@typescript-eslint/no-unused-vars': ['error', { argsIgnorePattern: '^_' }],
    },
  },
  {
    files: ['**/*.svelte', '**/*.svelte.ts'],
    languageOptions: { parserOptions: { parser: typescript.parser, svelteConfig } },
    // svelte-check finds undefined names, and knows the type-only ones.
    rules: { 'no-undef': 'off' },
  },
  {
    files: ['**/*.ts', '**/*.svelte'],
    ignores: ['tests/**'],
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
    },
  },
  barImports(['lib/**'], ['entrypoints', 'components']),
  layerRules,
  barImports(['lib/platform/browser.ts'], ['entrypoints', 'components'], []),
  {
    files: PORTABLE.map((folder) => `${folder}/**`),
    rules: { 'no-restricted-globals': ['error', 'chrome', 'browser', 'window', 'document'] },
  },
  {
    files: ['wasm/**/*.ts'],
    processor: eslintProcessor,
    // In AssemblyScript `==` is strict, and 64-bit literals are exact.
    rules: { eqeqeq: 'off', 'no-loss-of-precision': 'off' },
  },
);
