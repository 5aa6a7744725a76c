import { svelte, vitePreprocess } from '@sveltejs/vite-plugin-svelte';
import { build, type Plugin, type Rollup } from 'vite';
import { skipHtmlPages } from './skip-html-pages';

interface BuiltFile {
  relativeDest: string;
  contents: string;
}

/**
 * The overlay, as a build of its own. All that a tab needs for its first rows is then one file, and
 * so one request to the browser process. The frame is another, and what loads on first use is
 * beside it in `overlay/`.
 */
export async function buildOverlay(plugins: Plugin[]): Promise<BuiltFile[]> {
  const chunks = await buildChunks('entrypoints/overlay/main.ts', plugins, {
    // The group takes the entry's own code too, which leaves the entry a file that nothing needs.
    codeSplitting: {
      groups: [
        { name: 'overlay', tags: ['$initial'], priority: 1 },
        { name: 'parts', test: /frame[\\/]parts\.ts$/ },
      ],
    },
    minifyInternalExports: false,
    // One wider character would make V8 hold and hash the whole source at two bytes a character.
    charset: 'ascii',
    chunkFileNames: ({ name }) => (name === 'overlay' ? 'overlay.js' : 'overlay/[name]-[hash].js'),
  });
  return chunks
    .filter(({ isEntry }) => !isEntry)
    .map(({ fileName, code }) => ({ relativeDest: fileName, contents: code }));
}

/**
 * The overlay and the dialog as one classic script, for sites where JavaScript is blocked. The
 * modules await at their top level, which no classic format allows, so an async function holds them.
 */
export async function buildClassic(plugins: Plugin[]): Promise<BuiltFile> {
  const [chunk] = await buildChunks('entrypoints/classic/main.ts', plugins, {
    codeSplitting: false,
  });
  const code = chunk!.code.replaceAll('import.meta', '({})');
  const run = `(async()=>{"use strict";let classicExports;${code};return classicExports})()`;
  return {
    relativeDest: 'classic.js',
    contents: `if(matchMedia("(scripting:none)").matches)void(globalThis.classicBuild??=${run})`,
  };
}

/** The scripts that look at a page, and start the overlay if it holds JSON. */
export async function buildDetectors(): Promise<BuiltFile[]> {
  const [[main], [html]] = await Promise.all([
    buildChunks('entrypoints/detect/main.ts', [skipHtmlPages()], { format: 'iife' }),
    buildChunks('entrypoints/detect/html.ts', [], { format: 'iife' }),
  ]);
  return [
    { relativeDest: 'detect.js', contents: main!.code },
    { relativeDest: 'detect-html.js', contents: html!.code },
  ];
}

async function buildChunks(
  input: string,
  plugins: Plugin[],
  output: Rollup.OutputOptions,
): Promise<Rollup.OutputChunk[]> {
  const built = (await build({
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
      chunkSizeWarningLimit: Infinity,
      rollupOptions: { input, preserveEntrySignatures: 'allow-extension', output },
    },
  })) as Rollup.RollupOutput;
  return built.output.filter((file) => file.type === 'chunk');
}
