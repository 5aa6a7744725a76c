import js from '@eslint/js';
import { defineConfig, globalIgnores } from 'eslint/config';
import svelte from 'eslint-plugin-svelte';
import globals from 'globals';
import typescript from 'typescript-eslint';
import { eslintProcessor } from './scripts/assemblyscript-syntax.js';
import { noImportCircles } from './scripts/import-circles.js';
import svelteConfig from './svelte.config.js';

const PORTABLE_LIB = ['lib/tools', 'lib/decode', 'lib/document', 'lib/http'];
const SERVICES = ['lib/i18n', 'lib/storage', 'lib/settings', 'lib/browser'];
const FEATURES = [
  'lib/requests',
  'lib/network',
  'lib/selection',
  'lib/capture',
  'lib/viewer',
  'lib/engine',
];

/** What each folder may import besides itself: only folders further down this table. */
const IMPORTS = {
  entrypoints: ['components', ...FEATURES, ...SERVICES, ...PORTABLE_LIB],
  components: [...FEATURES, ...SERVICES, ...PORTABLE_LIB],
  'lib/cli': ['lib/i18n', ...PORTABLE_LIB],
  'lib/requests': ['lib/network', 'lib/capture', ...SERVICES, ...PORTABLE_LIB],
  'lib/network': ['lib/capture', 'lib/engine', ...SERVICES, ...PORTABLE_LIB],
  'lib/selection': [...SERVICES, ...PORTABLE_LIB],
  'lib/capture': ['lib/engine', ...SERVICES, ...PORTABLE_LIB],
  'lib/viewer': ['lib/engine', ...PORTABLE_LIB],
  'lib/engine': ['lib/browser', ...PORTABLE_LIB],
  'lib/i18n': ['lib/settings'],
  'lib/storage': ['lib/browser', 'lib/document', 'lib/http'],
  'lib/settings': ['lib/browser', 'lib/document'],
  'lib/browser': ['lib/http'],
  'lib/tools': ['lib/decode', 'lib/document'],
  'lib/decode': ['lib/document'],
  'lib/document': [],
  'lib/http': [],
  wasm: [],
};
const FOLDERS = Object.keys(IMPORTS);
/** These also run under Node, so they know neither the DOM nor the extension APIs. */
const PORTABLE = [...PORTABLE_LIB, 'lib/viewer', 'wasm'];
const POLYFILL = { name: 'webextension-polyfill', message: 'Use lib/browser/api.ts.' };
/** A tab runs these before its first rows, which do not wait for the polyfill. */
const START_UP = [
  'entrypoints/detect/main.ts',
  'lib/browser/{orphaned,runtime-messages,user-gate}.ts',
  'lib/capture/{page,start}.ts',
  'lib/engine/channel.ts',
  'lib/i18n/chosen-language.ts',
  'lib/settings/{peek,watch}.ts',
];
/** The polyfill and Chrome's own `browser` disagree on how `devtools` answers, so it is exempt. */
const BARE_CHROME = {
  object: 'chrome',
  allowProperties: ['devtools'],
  message: 'Use `browser`, from lib/browser/api.ts.',
};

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
    plugins: { loupe: { rules: { 'no-import-circles': noImportCircles } } },
    rules: {
      eqeqeq: 'error',
      'loupe/no-import-circles': 'error',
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
  { files: ['lib/browser/api.ts'], rules: importRules('lib/browser', []) },
  {
    files: FOLDERS.map((folder) => `${folder}/**`),
    ignores: START_UP,
    rules: { 'no-restricted-properties': ['error', BARE_CHROME] },
  },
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
