import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';

/** A module of in-page/ as one script, which leaves its exports in the variable `bench`. */
export async function bundleForPage(name: string): Promise<string> {
  const { outputFiles } = await build({
    entryPoints: [fileURLToPath(new URL(`in-page/${name}.ts`, import.meta.url))],
    bundle: true,
    write: false,
    globalName: 'bench',
  });
  return outputFiles[0]!.text;
}
