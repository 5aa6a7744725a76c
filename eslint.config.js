import js from '@eslint/js';
import { defineConfig, globalIgnores } from 'eslint/config';
import svelte from 'eslint-plugin-svelte';
import globals from 'globals';
import typescript from 'typescript-eslint';
import { eslintProcessor } from './scripts/assemblyscript-syntax.js';
import svelteConfig from './svelte.config.js';

const PORTABLE_LIB = ['lib/tools', 'lib/decode', 'lib/document'];
const BROWSER_LIB = ['lib/network', 'lib/selection', 'lib/capture', 'lib/engine', 'lib/platform'];

/** What each folder may import besides itself: folders further down this table, or single modules. */
const IMPORTS = {
  entrypoints: ['components', ...BROWSER_LIB, ...PORTABLE_LIB],
  components: [...BROWSER_LIB, ...PORTABLE_LIB],
  'lib/cli': ['lib/platform/translator', 'lib/platform/messages/en', ...PORTABLE_LIB],
  'lib/network': ['lib/capture', 'lib/engine', 'lib/platform', 'lib/decode'],
  'lib/selection': ['lib/platform', 'lib/decode'],
  'lib/capture': ['lib/network/secrets', 'lib/engine', 'lib/platform', 'lib/decode'],
  'lib/engine': ['lib/platform', ...PORTABLE_LIB],
  'lib/platform': ['lib/engine/addresses', 'lib/document'],
  'lib/tools': ['lib/decode', 'lib/document'],
  'lib/decode': ['lib/document'],
  'lib/document': [],
  wasm: [],
};
const FOLDERS = Object.keys(IMPORTS);
/** These also run under Node, so they know neither the DOM nor the extension APIs. */
const PORTABLE = [...PORTABLE_LIB, 'wasm'];
const POLYFILL = { name: 'webextension-polyfill', message: 'Use lib/platform/browser.ts.' };

/** Matches a relative path, or one through the root alias, to any folder that is not allowed. */
function barredPaths(folder) {
  const anyOf = (paths) => `(${paths.map((path) => path.replace('lib/', '')).join('|')})(/|$)`;
  return `^((\\.\\./)+|[@~]{1,2}/)(lib/)?(?!${anyOf([folder, ...IMPORTS[folder]])})${anyOf(FOLDERS)}`;
}

function importRules(folder, paths = [POLYFILL]) {
  const regex = barredPaths(folder);
  const message = `${folder} may not import this: see "Imports" in docs/architecture.md.`;
  // The first rule does not see `import()`. A slash would end the selector's pattern.
  const selector = `ImportExpression[source.value=/${regex.replaceAll('/', '\\x2F')}/]`;
  return {
    'no-restricted-imports': ['error', { paths, patterns: [{ regex, message }] }],
    'no-restricted-syntax': ['error', { selector, message }],
  };
}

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
  FOLDERS.map((folder) => ({ files: [`${folder}/**`], rules: importRules(folder) })),
  { files: ['lib/platform/browser.ts'], rules: importRules('lib/platform', []) },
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
