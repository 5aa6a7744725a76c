import { readFileSync, statSync } from 'node:fs';
import { dirname, join, relative } from 'node:path';
import { ROOT } from './setup/processes.js';

const STATIC_IMPORT = /^\s*(?:import|export)\s(?:[^;'"=]*\sfrom\s)?'([^']+)';/gm;

/** @type {Map<string, { modified: number, targets: string[] }>} */
const known = new Map();

/**
 * @param {string} importer
 * @param {string} specifier
 * @returns {string | undefined} The project's file that an import names.
 */
function resolveImport(importer, specifier) {
  if (!/^(\.|@\/)/.test(specifier)) return undefined;
  const path = specifier.startsWith('@/')
    ? join(ROOT, specifier.slice(2))
    : join(dirname(importer), specifier);
  return [path, `${path}.ts`, join(path, 'index.ts')].find((file) =>
    statSync(file, { throwIfNoEntry: false })?.isFile(),
  );
}

/**
 * @param {string} file
 * @returns {string[]}
 */
function importsOf(file) {
  const modified = statSync(file).mtimeMs;
  if (known.get(file)?.modified !== modified) {
    const found = [...readFileSync(file, 'utf8').matchAll(STATIC_IMPORT)];
    const targets = found.flatMap(([, specifier = '']) => resolveImport(file, specifier) ?? []);
    known.set(file, { modified, targets });
  }
  return known.get(file)?.targets ?? [];
}

/**
 * @param {string} from
 * @param {string} goal
 * @param {Set<string>} visited
 * @returns {string[] | undefined} A chain of imports from one file to the other.
 */
function chainTo(from, goal, visited) {
  if (from === goal) return [goal];
  if (visited.has(from)) return undefined;
  visited.add(from);
  for (const next of importsOf(from)) {
    const chain = chainTo(next, goal, visited);
    if (chain) return [from, ...chain];
  }
  return undefined;
}

/**
 * Refuses an import that leads back to its own file. Unlike the published rules, it counts imports
 * of types, as they tie files together just as much. It does not count `import()`.
 *
 * @type {import('eslint').Rule.RuleModule}
 */
export const noImportCircles = {
  create(context) {
    const visited = new Set();
    /** @type {(node: import('estree').Node & { source?: import('estree').Literal | null }) => void} */
    const check = (node) => {
      const target = resolveImport(context.filename, String(node.source?.value));
      const chain = target && chainTo(target, context.filename, visited);
      if (!chain) return;
      const files = chain.map((file) => relative(ROOT, file)).join(' → ');
      context.report({ node, message: `This import closes a circle: ${files}` });
    };
    return { ImportDeclaration: check, ExportNamedDeclaration: check, ExportAllDeclaration: check };
  },
};
