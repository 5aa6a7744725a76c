import { defineConfig } from 'vitest/config';
import { ROOT } from '../../scripts/setup/processes.js';

// These tests install the package with npm, and need the cache that `npm ci` has filled.
export default defineConfig({
  root: ROOT,
  resolve: { alias: { '@': ROOT } },
  test: {
    include: ['tests/package/**/*.test.ts'],
    globalSetup: ['tests/browser/support/require-browser.ts'],
    testTimeout: 600_000,
  },
});
