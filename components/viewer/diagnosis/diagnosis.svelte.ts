import type { LocatedFinding } from '@/lib/decode/diagnose/locate';
import type { Finding } from '@/lib/decode/finding';
import { isMarkup } from '@/lib/decode/markup';
import type { Reading } from '@/lib/viewer/reading';
import { JobRun } from '@/components/ui/job-run.svelte';
import type { ViewerSession } from '../session.svelte';

/** In bytes. The scan holds the whole text in memory. */
export const DIAGNOSIS_LIMIT = 256_000_000;

/** Binary input has no lines, so its findings have no place but their offset. */
export type Listed = Finding & Partial<LocatedFinding>;

/** Repair makes JSON of text that was meant to be JSON, which tables and wrappers were not. */
const REPAIRABLE_NOTE = /^(dialect|record)-/;

function isBrokenJson({ read, failure, binary, format }: Reading): boolean {
  return !read && !failure && !binary && !isMarkup(format);
}

/** The problems of what was read. */
export class Diagnosis {
  readonly run = new JobRun();
  /** The user's choice, once there is one. */
  expanded = $state<boolean>();

  readonly #viewer: ViewerSession;
  /** Absent until the text has been scanned. */
  #findings = $state.raw<Listed[]>();

  constructor(viewer: ViewerSession) {
    this.#viewer = viewer;
    viewer.changes.watch(
      () => viewer.layers.reading,
      (reading) => this.#follow(reading),
    );
  }

  get findings(): Listed[] {
    return this.#findings ?? [];
  }

  get tooLarge(): boolean {
    const { reading } = this.#viewer.layers;
    if (!reading || reading.binary || reading.text.size <= DIAGNOSIS_LIMIT) return false;
    return isBrokenJson(reading) || reading.findings.length > 0;
  }

  /** Says more than the indexer's problem does, and may lie before it. */
  get firstError(): LocatedFinding | undefined {
    const { reading } = this.#viewer.layers;
    if (!reading || !isBrokenJson(reading)) return undefined;
    return this.findings.find(({ severity }) => severity === 'error') as LocatedFinding | undefined;
  }

  get offersRepair(): boolean {
    const { reading } = this.#viewer.layers;
    if (!reading) return false;
    if (isBrokenJson(reading)) return this.tooLarge || this.firstError !== undefined;
    return reading.findings.some(({ code }) => REPAIRABLE_NOTE.test(code));
  }

  /** Shows and marks a byte of the text as it came; by default, the first error. */
  reveal(offset = this.firstError?.start): void {
    const viewer = this.#viewer;
    viewer.stack.format(undefined);
    viewer.show('raw');
    viewer.text.chooseMark(offset);
    viewer.text.revealByte(viewer.text.mark ?? 0);
  }

  /** Valid JSON is scanned only on request, so that opening it costs nothing more. */
  async check(): Promise<void> {
    const { reading } = this.#viewer.layers;
    this.expanded = true;
    if (reading && !this.#findings && this.run.phase !== 'running') await this.#scan(reading);
  }

  close(): void {
    this.run.reset();
  }

  #follow(reading: Reading | undefined): void {
    this.run.reset();
    this.#findings = reading?.binary ? reading.findings : undefined;
    if (!reading || reading.binary || this.tooLarge) return;
    if (isBrokenJson(reading) && reading.text.size > 0) void this.#scan(reading);
    else if (reading.findings.length > 0) void this.#scan(reading, reading.findings);
  }

  /** With `findings`, it only works out their places. */
  async #scan({ text }: Reading, findings?: Finding[]): Promise<void> {
    const located = await this.run.start('diagnose', { text, findings });
    if (!located) return;
    this.#findings = located;
    if (this.firstError) this.#viewer.text.chooseMark(this.firstError.start);
  }
}
