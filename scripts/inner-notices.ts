import { readFileSync } from 'node:fs';
import { basename } from 'node:path';

const SECTION_RULE = /^={20,}\n/m;
const LICENCE_COMMENT = /\/\*[*!\s]*@license[^]*?\*\//g;
const DECNUMBER = `decNumber, inside jq

Copyright (c) International Business Machines Corporation and others. It is used under the ICU
License, whose text is in jq's COPYING file: https://github.com/jqlang/jq/blob/master/COPYING`;

/**
 * The notices of others' work that a package holds and has no file for. Most are read from
 * packages that hold the same work and do have one.
 */
export function innerNotices(packageName: string, modulePaths: string[]): string[] {
  switch (packageName) {
    case 'jq-wasm':
      return [
        textFrom('jq-web/LICENSE', 'jq is copyright'),
        textFrom('vscode-oniguruma/NOTICES.txt', 'Oniguruma LICENSE'),
        DECNUMBER,
      ];
    case '@shikijs/themes':
      return sectionsFor(modulePaths, 'tm-themes/NOTICE');
    case '@shikijs/langs':
      return sectionsFor(modulePaths, 'tm-grammars/NOTICE');
    case 'docx':
      return modulePaths.flatMap((path) => readFileSync(path, 'utf8').match(LICENCE_COMMENT) ?? []);
    default:
      return [];
  }
}

/** For a package that only names its licence. The text has no holder's name in it. */
export function standardText(licence: string): string[] {
  if (licence === 'MIT') return [textFrom('svelte/LICENSE.md', 'Permission is hereby granted')];
  if (licence === 'Apache-2.0') return [textFrom('typescript/LICENSE.txt', 'Apache License')];
  return [];
}

function readInstalled(file: string): string {
  const text = readFileSync(new URL(`../node_modules/${file}`, import.meta.url), 'utf8');
  return text.replaceAll('\r\n', '\n');
}

/** From `start` to the end of its section. */
function textFrom(file: string, start: string): string {
  const text = readInstalled(file);
  if (!text.includes(start)) throw new Error(`${file} no longer holds "${start}".`);
  return text.slice(text.indexOf(start)).split(SECTION_RULE)[0]!.trim();
}

/** Each section begins `Files: a.json, b.json`, and is headed here by those that are bundled. */
function sectionsFor(modulePaths: string[], file: string): string[] {
  const missing = new Set(modulePaths.map((path) => basename(path, '.mjs')));
  const notices = readInstalled(file)
    .split(SECTION_RULE)
    .flatMap((section) => {
      const [, files = '', text = ''] = /^Files:(.*)\n([^]*)/.exec(section) ?? [];
      const names = files.split(',').map((name) => basename(name.trim(), '.json'));
      const bundled = names.filter((name) => missing.has(name)).join(', ');
      if (!bundled) return [];
      if (/^SPDX:\s+A?GPL/m.test(text)) throw new Error(`${bundled} is bundled, under the GPL.`);
      names.forEach((name) => missing.delete(name));
      return `${bundled}\n${text.trim()}`;
    });
  if (missing.size > 0) {
    throw new Error(`${file} has no licence information for ${[...missing].join(', ')}.`);
  }
  return notices;
}
