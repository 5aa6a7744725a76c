import { createHash } from 'node:crypto';
import { existsSync, mkdirSync, readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';

/** Chrome adds this folder to an unpacked extension when it loads it. */
const WRITTEN_BY_CHROME = '_metadata';

/**
 * @typedef {object} Build
 * @property {string[]} inputs Files and folders, relative to the project's folder.
 * @property {string} output The folder that it writes, which may lie inside an input.
 */

/**
 * @param {string} path
 * @returns {string[]}
 */
function filesIn(path) {
  if (!existsSync(path)) return [];
  if (!statSync(path).isDirectory()) return [path];
  const names = readdirSync(path).filter((name) => name !== WRITTEN_BY_CHROME);
  return names.sort().flatMap((name) => filesIn(join(path, name)));
}

/**
 * Contents count and times do not, so switching to a branch and back builds nothing.
 *
 * @param {string[]} files
 * @returns {string}
 */
function digestOf(files) {
  const hash = createHash('sha256');
  for (const file of files) {
    const bytes = readFileSync(file);
    hash.update(`${file}\0${bytes.length}\0`).update(bytes);
  }
  return hash.digest('hex');
}

/**
 * Calls `make`, unless the inputs and the output are both as the last finished build left them.
 *
 * @param {string} root
 * @param {Build} build
 * @param {() => Promise<void>} make
 * @returns {Promise<boolean>} Whether it had to be made.
 */
export async function buildIfStale(root, { inputs, output }, make) {
  const record = join(root, '.output', 'digests', output.replace(/\W+/g, '-'));
  const outputFiles = () => filesIn(join(root, output));
  const made = new Set(outputFiles());
  const sources = inputs.flatMap((input) => filesIn(join(root, input)));
  // This is taken first, so that a file that is saved during the build makes the build stale.
  const sourceDigest = digestOf(sources.filter((file) => !made.has(file)));
  const digests = () => `${sourceDigest} ${digestOf(outputFiles())}`;
  if (existsSync(record) && readFileSync(record, 'utf8') === digests()) return false;
  await make();
  mkdirSync(dirname(record), { recursive: true });
  writeFileSync(record, digests());
  return true;
}
