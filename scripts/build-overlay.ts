import { svelte, vitePreprocess } from '@sveltejs/vite-plugin-svelte';
import { build, type Plugin, type Rollup } from 'vite';

/**
 * The overlay, as a build of its own. All that a tab needs for its first rows is then one file, and
 * so one request to the browser process. What loads on first use is in `overlay/`.
 */
export async function buildOverlay(
  plugins: Plugin[],
): Promise<{ relativeDest: string; contents: string }[]> {
  const { output } = (await build({
    configFile: false,
    json: { stringify: true, namedExports: false },
    logLevel: 'warn',
    resolve: { alias: { '@': process.cwd() } },
    plugins: [
      svelte({ preprocess: vitePreprocess(), compilerOptions: { css: 'injected' } }),
      ...plugins,
    ],
    build: {
      write: false,
      target: 'chrome148',
      modulePreload: false,
      rollupOptions: {
        input: 'entrypoints/overlay/main.ts',
        preserveEntrySignatures: 'allow-extension',
        output: {
          // The group takes the entry's own code too, which leaves the entry a file that nothing needs.
          codeSplitting: { groups: [{ name: 'overlay', tags: ['$initial'] }] },
          minifyInternalExports: false,
          chunkFileNames: ({ name }) =>
            name === 'overlay' ? 'overlay.js' : 'overlay/[name]-[hash].js',
        },
      },
    },
  })) as Rollup.RollupOutput;
  return output.flatMap((file) =>
    file.type === 'chunk' && !file.isEntry
      ? [{ relativeDest: file.fileName, contents: file.code }]
      : [],
  );
}
