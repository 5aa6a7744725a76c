import type { Plugin } from 'vite';

const TRIMS = [
  // A fallback that never runs here, but that the store's review reads as evaluated code.
  { file: '/lodash/lodash.js', find: /Function\('return this'\)\(\)/, put: 'globalThis' },
  // This theme is under the GPL, which a package under the MIT licence cannot carry.
  { file: '/shiki/dist/themes.mjs', find: /\{\s*"id": "aurora-x",[^}]*\},/, put: '' },
];

/** Takes out of libraries what must not reach the store. */
export function trimLibraries(): Plugin {
  return {
    name: 'trim-libraries',
    transform(code, id) {
      const trim = TRIMS.find(({ file }) => id.endsWith(`/node_modules${file}`));
      if (!trim) return undefined;
      if (!trim.find.test(code)) this.error(`${trim.file} no longer holds ${trim.find}`);
      return code.replace(trim.find, trim.put);
    },
  };
}
