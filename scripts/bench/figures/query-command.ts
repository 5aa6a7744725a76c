import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { timeCommand, timeProgram } from '../command';
import { HUGE, MEDIUM, type Figure } from '../figure';
import { formatSize, printLine, printRatio, printResult } from '../report';
import { writeRecords } from '../tools/file';
import { selectionsFor } from '../tools/selections';
import { printTarget } from './big-file';

const MEMORY_TARGET = 150_000_000;

export const queryCommand: Figure = {
  id: 'query-command',
  title: 'json-loupe query --jsonpath on a file of 1 GB, against the jq on PATH',
  heavy: true,
  async measure(trial) {
    const version = spawnSync('jq', ['--version'], { encoding: 'utf8' }).stdout?.trim();
    if (!version) return printLine('jq', 'no result: it is not on PATH');
    const path = join(trial.stage.makeFolder(), 'records.json');
    await writeRecords(path, trial.documentOf(MEDIUM), HUGE, trial.isLines);
    const { label, jsonPath, jq } = selectionsFor(trial).member;
    const lines = { ours: 0, theirs: 0 };
    const count = (side: keyof typeof lines) => (chunk: Buffer) => {
      lines[side] += chunk.toString('latin1').split('\n').length - 1;
    };

    const ours = { label, times: [] as number[] };
    let peak = 0;
    for (let run = 0; run < trial.runs; run++) {
      lines.ours = 0;
      const args = ['query', '--jsonpath', jsonPath, '--lines', path];
      const measured = await timeCommand(args, count('ours'));
      ours.times.push(measured.time);
      peak = Math.max(peak, measured.peak);
    }
    const { time } = await timeProgram('jq', ['--compact-output', jq, path], count('theirs'));
    if (lines.ours !== lines.theirs)
      throw new Error('The two selected different numbers of values.');
    const theirs = { label: `${version}, once`, times: [time] };
    for (const result of [ours, theirs]) printResult(result, HUGE);
    printRatio('jq over json-loupe', theirs, ours, { atLeast: 20 });
    const target = `at most ${formatSize(MEMORY_TARGET)}`;
    printTarget('memory, peak', formatSize(peak), target, peak <= MEMORY_TARGET);
  },
};
