import type { Plugin } from 'vite';

/**
 * Makes top-level entry modules name every chunk that they need, so that all are fetched at once.
 * While a large body arrives, each further level of imports would wait behind the parser.
 */
export function flattenImports(entries: string[]): Plugin {
  return {
    name: 'flatten-imports',
    generateBundle(_options, bundle) {
      for (const name of entries) {
        const entry = bundle[name];
        if (entry?.type !== 'chunk') throw new Error(`${name} is not in the bundle`);
        const needed = new Set(entry.imports);
        for (const file of needed) {
          const chunk = bundle[file];
          if (chunk?.type === 'chunk') chunk.imports.forEach((next) => needed.add(next));
        }
        entry.code += [...needed].map((file) => `\nimport './${file}';`).join('');
      }
    },
  };
}
