import { existsSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { callerFolder, parseArguments } from '../../lib/cli/arguments';
import { UsageError } from '../../lib/cli/errors';
import type { Figure } from './figure';
import { FIGURES } from './figures';
import { WORST_CASES } from './shapes';
import { fileSource, generatedSources, subjectOf, type Subject } from './sources';

function idsOf(figures: Figure[]): string {
  return figures.map(({ id }) => id).join(', ');
}

const USAGE = `Usage: npm run bench -- [FILE...] [options]

Measures generated documents, or the records of the given JSON or JSON Lines files.
  --only IDS          figures, separated by commas: ${idsOf(FIGURES)}
  --all               also the heavy figures: ${idsOf(FIGURES.filter(({ heavy }) => heavy))}
  --against DIR       race an unpacked extension; may be repeated
  --worst-cases       measure six generated worst cases, after any files
  --lines             give the tools all records as JSON Lines, not only those of such a file
  --runs COUNT        timed runs of each contender, after one warm-up (default 5)
  --timeout SECONDS   give up on a page load (default 45; ten times that in a heavy figure)`;

export interface Options {
  sources: Subject[];
  figures: Figure[];
  rivals: string[];
  runs: number;
  /** In milliseconds. */
  timeout: number;
}

function wholeNumber(option: string, text: string): number {
  if (/^[1-9]\d{0,4}$/.test(text)) return Number(text);
  throw new UsageError(`--${option} takes a whole number from 1 to 99999, not "${text}".`);
}

function extensionFolder(argument: string): string {
  const folder = resolve(callerFolder(), argument);
  if (existsSync(join(folder, 'manifest.json'))) return folder;
  throw new UsageError(`--against takes an unpacked extension; ${folder} has no manifest.json.`);
}

function chooseFigures(only: string[] | undefined, all: boolean, hasRivals: boolean): Figure[] {
  if (!only) {
    return FIGURES.filter(
      ({ heavy, needsRivals }) => (all || !heavy) && (hasRivals || !needsRivals),
    );
  }
  const ids = only.flatMap((list) => list.split(','));
  return ids.map((id) => {
    const figure = FIGURES.find((each) => each.id === id);
    if (!figure) throw new UsageError(`There is no figure "${id}".\n\n${USAGE}`);
    if (figure.needsRivals && !hasRivals) throw new UsageError(`"${id}" needs --against DIR.`);
    return figure;
  });
}

/** The command line, or undefined once --help has been answered. */
export function readOptions(): Options | undefined {
  const { values, positionals } = parseArguments(
    {
      allowPositionals: true,
      options: {
        only: { type: 'string', multiple: true },
        all: { type: 'boolean', default: false },
        against: { type: 'string', multiple: true },
        'worst-cases': { type: 'boolean' },
        lines: { type: 'boolean' },
        runs: { type: 'string', default: '5' },
        timeout: { type: 'string', default: '45' },
        help: { type: 'boolean', short: 'h' },
      },
    },
    USAGE,
  );
  if (values.help) return void console.log(USAGE);
  const rivals = (values.against ?? []).map(extensionFolder);
  const files = positionals.map((file) => resolve(callerFolder(), file));
  const chosen = [
    ...files.map(fileSource).map(subjectOf),
    ...(values['worst-cases'] ? WORST_CASES : []),
  ];
  const sources = chosen.length > 0 ? chosen : generatedSources().map(subjectOf);
  return {
    rivals,
    figures: chooseFigures(values.only, values.all, rivals.length > 0),
    runs: wholeNumber('runs', values.runs),
    timeout: wholeNumber('timeout', values.timeout) * 1000,
    sources: values.lines ? sources.map((source) => ({ ...source, isLines: true })) : sources,
  };
}
