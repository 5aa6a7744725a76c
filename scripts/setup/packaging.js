import { existsSync, lstatSync, mkdirSync, realpathSync, unlinkSync } from 'node:fs';
import { join } from 'node:path';

/**
 * npm runs `prepare` before it packs or links the package, which needs a build. It also runs it
 * after it has only fetched this folder's dependencies, which does not.
 *
 * @param {string} root
 * @param {NodeJS.ProcessEnv} env
 * @returns {boolean}
 */
export function isPackaging(root, env) {
  // npm sets this for the `npm install` that it runs in a git clone. It packs the clone afterwards.
  if (env.npm_config_global === 'true') return !env._PACOTE_NO_PREPARE_;
  const installs = /^(ci|install)/.test(env.npm_command ?? '');
  return !(installs && isSameFolder(env.npm_config_local_prefix, root));
}

/**
 * In `npm install -g GIT-URL`, the `npm install` that npm runs in its temporary clone is global
 * too, and puts a link to the clone where the package is about to be unpacked. The package would
 * be deleted with the clone, so this puts the empty folder back.
 *
 * @param {string} root
 * @param {NodeJS.ProcessEnv} env
 * @returns {void}
 */
export function removeLinkToClone(root, env) {
  const { npm_config_global: isGlobal, npm_config_global_prefix: prefix } = env;
  if (isGlobal !== 'true' || !prefix || !/[\\/]git-clone[^\\/]*[\\/]?$/.test(root)) return;
  const place = join(prefix, process.platform === 'win32' ? '' : 'lib', 'node_modules/json-loupe');
  if (!isSameFolder(place, root) || !lstatSync(place).isSymbolicLink()) return;
  unlinkSync(place);
  mkdirSync(place);
}

/**
 * @param {string | undefined} path
 * @param {string} folder
 * @returns {boolean}
 */
function isSameFolder(path, folder) {
  return path !== undefined && existsSync(path) && realpathSync(path) === realpathSync(folder);
}
