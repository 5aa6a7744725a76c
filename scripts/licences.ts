import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';

const NOTICE_FILE = /^(licen[cs]e|copying|notices?|third[-_]?party[\w-]*)([.-].*)?$/i;
const CODE_FILE = /\.([cm]?[jt]s|json|map)$/;
/** Greedy, so that it finds the innermost of nested packages. */
const PACKAGE_FOLDER = /^.*node_modules\/(@[^/]+\/)?[^/]+/;
const RULE = '='.repeat(80);

interface PackageFacts {
  name: string;
  version: string;
  license?: string | { type: string };
  author?: string | { name: string };
}

/**
 * The notices for a bundle, from the paths of its modules: absolute, or relative to the working
 * directory. The project's own modules are skipped. Throws if a package states no licence.
 */
export function licenceNotices(modulePaths: Iterable<string>): string {
  const paths = [...modulePaths].map((path) => path.replace(/^\0/, '').replaceAll('\\', '/'));
  const folders = new Set(paths.flatMap((path) => PACKAGE_FOLDER.exec(path)?.[0] ?? []));
  const sections = new Set([...folders].map(packageNotice));
  const introduction = 'JSON Loupe includes the following software, under these licences.';
  return `${[introduction, ...[...sections].sort()].join(`\n\n${RULE}\n`)}\n`;
}

function packageNotice(folder: string): string {
  const facts: PackageFacts = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));
  const licence = typeof facts.license === 'object' ? facts.license.type : facts.license;
  const texts = noticeTexts(folder);
  if (texts.length === 0) {
    if (!licence || /^(UNLICENSED|SEE )/.test(licence)) {
      throw new Error(`${facts.name} is bundled, but ${folder} has no licence information.`);
    }
    const author = typeof facts.author === 'object' ? facts.author.name : facts.author;
    texts.push(`The package declares this licence, and has no file with its text.`);
    if (author) texts.push(`Author: ${author}`);
  }
  const heading = `${facts.name} ${facts.version}${licence ? ` (${licence})` : ''}`;
  return [heading, ...texts].join('\n\n');
}

function noticeTexts(folder: string): string[] {
  if (!existsSync(folder)) return [];
  return readdirSync(folder, { withFileTypes: true })
    .filter((file) => file.isFile() && NOTICE_FILE.test(file.name) && !CODE_FILE.test(file.name))
    .map((file) => file.name)
    .sort()
    .map((name) => readFileSync(join(folder, name), 'utf8').replaceAll('\r\n', '\n').trim())
    .filter(Boolean);
}
