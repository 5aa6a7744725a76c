import { resolve } from 'node:path';
import { defineConfig } from 'wxt';

export default defineConfig({
  modules: ['@wxt-dev/module-svelte'],
  imports: false,
  // Styles travel inside the components, so that they reach a shadow root under any CSP.
  svelte: { vite: { compilerOptions: { css: 'injected' } } },
  vite: () => ({
    build: { target: 'chrome148', modulePreload: false },
    worker: { format: 'es' },
  }),
  hooks: {
    'build:publicAssets': (_wxt, files) => {
      files.push({ absoluteSrc: resolve('wasm/build/indexer.wasm'), relativeDest: 'indexer.wasm' });
    },
  },
  manifest: {
    name: 'JSON Loupe',
    minimum_chrome_version: '148',
    message_serialization: 'structured_clone',
    incognito: 'split',
    permissions: ['offscreen', 'storage'],
    content_security_policy: {
      extension_pages: "script-src 'self' 'wasm-unsafe-eval'; object-src 'self'",
    },
  },
});
