import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join, resolve } from 'node:path';
import { innerNotices, standardText } from './inner-notices';

const NOTICE_FILE = /^(licen[cs]e|copying|notices?|third[-_]?party[\w-]*)([.-].*)?$/i;
const CODE_FILE = /\.([cm]?[jt]s|json|map)$/;
/** Greedy, so that it finds the innermost of nested packages. */
const PACKAGE_FOLDER = /^.*node_modules\/(@[^/]+\/)?[^/]+/;
/** These are published with their dependencies already inside their own files. */
const PREBUNDLED = ['docx'];
const RULE = '='.repeat(80);

interface PackageFacts {
  name: string;
  version: string;
  license?: string | { type: string };
  author?: string | { name: string };
  dependencies?: Record<string, string>;
}

/**
 * The notices for a bundle, from the paths of its modules: absolute, or relative to the working
 * directory. The project's own modules are skipped. Throws if a package states no licence.
 */
export function licenceNotices(modulePaths: Iterable<string>): string {
  const packages = new Map<string, string[]>();
  for (const modulePath of modulePaths) {
    const path = modulePath.replace(/^\0/, '').replaceAll('\\', '/');
    const folder = PACKAGE_FOLDER.exec(path)?.[0];
    if (folder) packages.set(folder, [...(packages.get(folder) ?? []), path]);
  }
  const sections = [...packages].flatMap(([folder, paths]) => [
    packageNotice(folder, paths),
    ...prebundledIn(folder).map((inner) => packageNotice(inner, [])),
  ]);
  const introduction =
    'JSON Loupe includes the following software, under these licences.\n' +
    'The source of each is the npm package of that name and version.';
  return `${[introduction, ...new Set(sections.sort())].join(`\n\n${RULE}\n`)}\n`;
}

function readFacts(folder: string): PackageFacts {
  return JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));
}

function prebundledIn(folder: string): string[] {
  const { name, dependencies = {} } = readFacts(folder);
  if (!PREBUNDLED.includes(name)) return [];
  const { paths } = createRequire(resolve(folder, 'package.json')).resolve;
  return Object.keys(dependencies)
    .filter((dependency) => !dependency.startsWith('@types/'))
    .map((dependency) => {
      const found = paths(dependency)?.find((place) => existsSync(join(place, dependency)));
      if (!found) throw new Error(`${dependency} is bundled inside ${name}, but not installed.`);
      return join(found, dependency);
    });
}

function packageNotice(folder: string, modulePaths: string[]): string {
  const facts = readFacts(folder);
  const licence = typeof facts.license === 'object' ? facts.license.type : facts.license;
  const texts = noticeTexts(folder);
  if (texts.length === 0) {
    if (!licence || /^(UNLICENSED|SEE )/.test(licence)) {
      throw new Error(`${facts.name} is bundled, but ${folder} has no licence information.`);
    }
    const author = typeof facts.author === 'object' ? facts.author.name : facts.author;
    texts.push('The package declares this licence, and has no file with its text.');
    if (author) texts.push(`Author: ${author}`);
    texts.push(...standardText(licence));
  }
  const heading = `${facts.name} ${facts.version}${licence ? ` (${licence})` : ''}`;
  const inner = innerNotices(facts.name, modulePaths).map((text) => `It includes:\n${text}`);
  return [heading, ...texts, ...inner].join('\n\n');
}

function noticeTexts(folder: string): string[] {
  return readdirSync(folder, { withFileTypes: true })
    .filter((file) => file.isFile() && NOTICE_FILE.test(file.name) && !CODE_FILE.test(file.name))
    .map((file) => file.name)
    .sort()
    .map((name) => readFileSync(join(folder, name), 'utf8').replaceAll('\r\n', '\n').trim())
    .filter(Boolean);
}
