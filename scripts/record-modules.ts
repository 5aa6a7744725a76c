import type { Plugin } from 'vite';

/** Adds to `paths` every module that ends up in a chunk. */
export function recordModules(paths: Set<string>): Plugin {
  return {
    name: 'record-modules',
    generateBundle(_options, bundle) {
      for (const file of Object.values(bundle)) {
        if (file.type === 'chunk') file.moduleIds.forEach((id) => paths.add(id));
      }
    },
  };
}
