// AssemblyScript puts decorators on functions and constants, which TypeScript parsers refuse.
// This module lets ESLint and Prettier read them as comments of the same length.
import { parsers as typescriptParsers } from 'prettier/plugins/typescript';
import { printers as estreePrinters } from 'prettier/plugins/estree';

const DECORATOR = /(?<=^[ \t]*(?:@\w+ +)*)@(?:inline|lazy|unsafe|global)\b/gm;

/**
 * @param {string} source
 * @returns {string}
 */
function hideDecorators(source) {
  return source.replace(DECORATOR, (decorator) => `/*${'@'.repeat(decorator.length - 4)}*/`);
}

/** @type {import('eslint').Linter.Processor} */
export const eslintProcessor = {
  meta: { name: 'assemblyscript' },
  preprocess: (source) => [hideDecorators(source)],
  postprocess: (messages) => messages.flat(),
};

/** @type {Record<string, import('prettier').Parser>} */
export const parsers = {
  assemblyscript: {
    ...typescriptParsers.typescript,
    astFormat: 'assemblyscript',
    parse: (source, options) => typescriptParsers.typescript.parse(hideDecorators(source), options),
  },
};

/** @type {Record<string, import('prettier').Printer>} */
export const printers = {
  assemblyscript: {
    ...estreePrinters.estree,
    printComment(path, options) {
      const text = options.originalText.slice(
        options.locStart(path.node),
        options.locEnd(path.node),
      );
      if (text.startsWith('@')) return text;
      return estreePrinters.estree.printComment?.(path, options) ?? text;
    },
  },
};
