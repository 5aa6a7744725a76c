import { resolve } from 'node:path';
import { defineConfig } from 'wxt';
import { headerRules } from './lib/capture/rules';
import { buildClassic, buildDetectors, buildOverlay } from './scripts/build-overlay';
import { licenceNotices } from './scripts/licences';
import { localeFiles } from './scripts/locale-files';
import { recordModules } from './scripts/record-modules';
import { trimLibraries } from './scripts/trim-libraries';
import { widenJqHeap } from './scripts/widen-jq-heap';

const PAGES = ['http://*/*', 'https://*/*', 'file:///*'];

const bundled = new Set<string>();

export default defineConfig({
  modules: ['@wxt-dev/module-svelte'],
  imports: false,
  // Styles travel inside the components, so that they reach a shadow root under any CSP.
  svelte: { vite: { compilerOptions: { css: 'injected' } } },
  vite: () => ({
    build: { target: 'chrome148', modulePreload: false },
    plugins: [trimLibraries(), recordModules(bundled)],
    worker: {
      format: 'es',
      plugins: () => [widenJqHeap(), trimLibraries(), recordModules(bundled)],
    },
  }),
  hooks: {
    'build:publicAssets': async (_wxt, files) => {
      files.push(...(await buildOverlay([trimLibraries(), recordModules(bundled)])));
      files.push(await buildClassic([trimLibraries()]), ...(await buildDetectors()));
      for (const name of ['indexer.wasm', 'search.wasm', 'cursor.wasm']) {
        files.push({ absoluteSrc: resolve('wasm/build', name), relativeDest: name });
      }
      files.push({ contents: JSON.stringify(headerRules()), relativeDest: 'header-rules.json' });
      files.push(...localeFiles());
      files.push({ absoluteSrc: resolve('LICENSE'), relativeDest: 'LICENSE.txt' });
      // Without the byte order mark, Chrome shows the file as windows-1252.
      const notices = `\uFEFF${licenceNotices(bundled)}`;
      files.push({ contents: notices, relativeDest: 'THIRD-PARTY-NOTICES.txt' });
    },
    // The dialog is built with the pages: an ES module that shares their chunks and can split.
    'vite:build:extendConfig': (entrypoints, config) => {
      const options = config.build?.rollupOptions;
      if (!options || !entrypoints.some(({ type }) => type === 'popup')) return;
      Object.assign(options.input ?? {}, { dialog: resolve('entrypoints/dialog/main.ts') });
      options.preserveEntrySignatures = 'allow-extension';
    },
  },
  manifest: {
    name: '__MSG_name__',
    description: '__MSG_description__',
    default_locale: 'en',
    minimum_chrome_version: '148',
    message_serialization: 'structured_clone',
    incognito: 'split',
    permissions: [
      'contextMenus',
      'declarativeNetRequestWithHostAccess',
      'offscreen',
      'scripting',
      'storage',
      // Chrome hides the address of a `data:` page without it, even from `activeTab`.
      'tabs',
      // Chrome refuses an extension's `navigator.storage.persist()`; this keeps drafts from eviction.
      'unlimitedStorage',
      'webRequest',
    ],
    host_permissions: PAGES,
    // The fallback lets the script into `blob:` addresses.
    content_scripts: [
      {
        matches: PAGES,
        js: ['detect.js'],
        run_at: 'document_start',
        match_origin_as_fallback: true,
      },
    ],
    // Not use_dynamic_url: Chrome resolves the imports of such a module to URLs that it then denies.
    web_accessible_resources: [
      {
        resources: ['overlay.js', 'overlay/*', 'dialog.js', 'chunks/*', 'messages/*', 'image.html'],
        matches: PAGES,
      },
    ],
    declarative_net_request: {
      rule_resources: [{ id: 'headers', enabled: true, path: 'header-rules.json' }],
    },
    commands: {
      'toggle-site': {
        description: '__MSG_toggleSite__',
        suggested_key: { default: 'Alt+Shift+J' },
      },
    },
    content_security_policy: {
      extension_pages: "script-src 'self' 'wasm-unsafe-eval'; object-src 'self'",
    },
  },
});
