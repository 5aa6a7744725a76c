import { readFileSync, statSync } from 'node:fs';
import { basename } from 'node:path';
import { UsageError } from '../../lib/cli/errors';
import { observation } from '../../lib/cli/sample/records';
import { recordsOf, repeatRecords } from './records';

export interface Source {
  name: string;
  records: string[];
  isLines?: boolean;
}

/** What a figure is measured on: documents of any size, all of one kind. */
export interface Subject {
  name: string;
  documentOf(size: number): Buffer;
  /** The tools' figures take its records as JSON Lines. */
  isLines?: boolean;
}

export function subjectOf({ name, records, isLines }: Source): Subject {
  return { name, isLines, documentOf: (size) => repeatRecords(records, size) };
}

const NOTE = '今夜は空が澄んでいて、オリオン大星雲がよく見えました。Seeing was "steady".\n';

function indentedNote(index: number): string {
  const note = {
    id: index,
    text: NOTE.repeat(1 + (index % 4)),
    link: `https://example.org/notes/${index}`,
    tags: ['nebula', '冬の星座'],
    reply: { count: index % 17, to: null },
  };
  return `\n${JSON.stringify(note, null, 2)}`;
}

export function generatedSources(): Source[] {
  const indexes = Array.from({ length: 5000 }, (_, index) => index);
  return [
    { name: 'generated observations (minified)', records: indexes.map(observation), isLines: true },
    { name: 'generated notes (indented, Japanese)', records: indexes.map(indentedNote) },
  ];
}

export function fileSource(path: string): Source {
  if (!statSync(path, { throwIfNoEntry: false })?.isFile()) {
    throw new UsageError(`${path} is not a file.`);
  }
  const text = new TextDecoder().decode(readFileSync(path));
  return {
    name: basename(path),
    records: recordsOf(text, path),
    isLines: /\.(jsonl|ndjson)$/i.test(path),
  };
}
