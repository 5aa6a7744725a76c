import { createWriteStream, statSync } from 'node:fs';
import { join } from 'node:path';
import { pipeline } from 'node:stream/promises';
import { createGzip } from 'node:zlib';
import { Encoder } from 'cbor-x';
import Papa from 'papaparse';
import { timeCommand } from '../command';
import { MEDIUM, type Figure, type Trial } from '../figure';
import { idleMemoryOf, memoryOf } from '../memory';
import { FIRST_KEY } from '../records';
import { formatSize, printLine } from '../report';
import { LAST_VALUE, openWorkbench, printTarget, reachesLastRow, timeOpening } from './big-file';

const MEMORY_TARGET = 200_000_000;
const SAMPLE_MS = 500;

/** How a format spells a file: its start, the records that are repeated, and its end. */
type Spell = (
  records: unknown[],
) => [Uint8Array | string, Uint8Array | string, Uint8Array | string];

function spellCbor(records: unknown[]): ReturnType<Spell> {
  const encoder = new Encoder({ useRecords: false, variableMapSize: true });
  const encode = (value: unknown): Buffer => Buffer.from(encoder.encode(value));
  const [indefiniteArray, end] = [Buffer.of(0x9f), Buffer.of(0xff)];
  return [
    indefiniteArray,
    Buffer.concat(records.map(encode)),
    Buffer.concat([encode(LAST_VALUE), end]),
  ];
}

function spellLines(records: unknown[]): ReturnType<Spell> {
  return ['', records.map((record) => `${JSON.stringify(record)}\n`).join(''), `"${LAST_VALUE}"\n`];
}

/** A column for each member of the first record. What is nested stands in its cell as JSON. */
function spellCsv(records: unknown[]): ReturnType<Spell> {
  const objects = records.map((record) => Object(record) as Record<string, unknown>);
  const names = Object.keys(objects[0]!);
  const cellOf = (value: unknown): unknown =>
    typeof value === 'object' ? JSON.stringify(value) : value;
  const linesOf = (rows: unknown[][]): string => `${Papa.unparse(rows)}\r\n`;
  const rows = objects.map((object) => names.map((name) => cellOf(object[name])));
  return [linesOf([names]), linesOf(rows), linesOf([names.map(() => LAST_VALUE)])];
}

async function writeFile(path: string, spelled: ReturnType<Spell>, size: number): Promise<void> {
  const [start, records, end] = spelled.map((part) => Buffer.from(part));
  function* parts(): Generator<Buffer> {
    yield start!;
    for (let written = 0; written < size; written += records!.length) yield records!;
    yield end!;
  }
  const file = createWriteStream(path);
  await (path.endsWith('.gz')
    ? pipeline(parts, createGzip({ level: 1 }), file)
    : pipeline(parts, file));
}

/** Runs `json-loupe format --minify` into a pipe. Gives milliseconds, and the peak memory in bytes. */
async function runCommand(path: string): Promise<{ time: number; peak: number }> {
  let tail = Buffer.alloc(0);
  const measured = await timeCommand(['format', '--minify', path], (chunk) => {
    tail = Buffer.concat([tail, chunk.subarray(-99)]).subarray(-99);
  });
  if (!tail.includes(LAST_VALUE)) throw new Error('The output does not end with the last value.');
  return measured;
}

function printResult(label: string, time: number, size: number, added: number): void {
  printLine(label, `${(time / 1000).toFixed(1)} s, ${(size / 1e3 / time).toFixed(0)} MB/s`);
  const target = `at most ${formatSize(MEMORY_TARGET)}`;
  printTarget('memory above idle, peak', formatSize(added), target, added <= MEMORY_TARGET);
}

async function measureWorkbench({ stage }: Trial, path: string, size: number): Promise<void> {
  const browser = await stage.launch();
  const page = await openWorkbench(browser);
  const idle = await idleMemoryOf(browser);
  let peak = idle;
  const sampling = setInterval(() => (peak = Math.max(peak, memoryOf(browser))), SAMPLE_MS);
  try {
    const [, whole] = await timeOpening(page, path);
    const reached = await reachesLastRow(page);
    printResult(
      'the workbench, to the whole tree',
      whole,
      size,
      Math.max(peak, memoryOf(browser)) - idle,
    );
    printTarget('the last row', reached ? 'shown' : 'not shown', 'reachable', reached);
  } finally {
    clearInterval(sampling);
  }
}

function converting(id: string, ending: string, spell: Spell, size = 2_000_000_000): Figure {
  return {
    id,
    title: `${formatSize(size)} in a ${ending} file, through json-loupe format and in the workbench`,
    heavy: true,
    async measure(trial) {
      const document = JSON.parse(trial.documentOf(MEDIUM).toString()) as Record<string, unknown[]>;
      const spelled = spell(document[FIRST_KEY]!);
      const folder = trial.stage.makeFolder();
      const [small, big] = [join(folder, `small${ending}`), join(folder, `big${ending}`)];
      await writeFile(small, spelled, 0);
      await writeFile(big, spelled, size);
      printLine('the file', formatSize(statSync(big).size));

      const idle = await runCommand(small);
      const { time, peak } = await runCommand(big);
      printResult('json-loupe format --minify', time, size, peak - idle.peak);
      await measureWorkbench(trial, big, size);
    },
  };
}

/** The size is that of the data before a gzip packs it. */
export const CONVERTING = [
  converting('big-cbor', '.cbor', spellCbor),
  converting('big-gzip', '.jsonl.gz', spellLines),
  converting('big-csv', '.csv', spellCsv),
];
