import type { LocatedFinding } from '@/lib/decode/diagnose/locate';
import type { Finding } from '@/lib/decode/finding';
import { isMarkup } from '@/lib/decode/markup';
import { runJob } from '@/lib/engine/jobs/client';
import type { Reading } from '../reading/decoding.svelte';

/** In bytes. The scan holds the whole text in memory. */
export const DIAGNOSIS_LIMIT = 256_000_000;

/** Binary input has no lines, so its findings have no place but their offset. */
export type Listed = Finding & Partial<LocatedFinding>;

interface Outcome {
  reading: Reading;
  findings: Listed[];
  cause?: string;
}

/** Repair makes JSON of text that was meant to be JSON, which tables and wrappers were not. */
const REPAIRABLE_NOTE = /^(dialect|record)-/;

function isBrokenJson({ read, failure, binary, format }: Reading): boolean {
  return !read && !failure && !binary && !isMarkup(format);
}

/** The problems of what was read. It outlives changes of view; construct it in a component. */
export class Diagnosis {
  /** The user's choice, once there is one. */
  expanded = $state<boolean>();
  /** The raw view is to go to the mark as soon as it has the text. */
  revealing = $state(false);
  busy = $state(false);

  readonly #reading: () => Reading | undefined;
  #latest = $state.raw<Outcome>();
  #chosen = $state.raw<{ outcome?: Outcome; offset: number }>();

  constructor(readingOf: () => Reading | undefined) {
    const reading = $derived(readingOf());
    this.#reading = (): Reading | undefined => reading;
    $effect(() => {
      if (!reading || this.tooLarge) return;
      const { findings, binary, text } = reading;
      if (binary) return void (this.#latest = { reading, findings });
      const broken = isBrokenJson(reading) && text.size > 0;
      if (!broken && findings.length === 0) return;
      const job = new AbortController();
      void this.#run(reading, broken ? undefined : findings, job.signal);
      return () => {
        job.abort();
        this.busy = false;
      };
    });
  }

  get findings(): Listed[] {
    return this.#outcome?.findings ?? [];
  }

  /** Why there are no findings, if the job failed. */
  get cause(): string | undefined {
    return this.#outcome?.cause;
  }

  get tooLarge(): boolean {
    const reading = this.#reading();
    if (!reading || reading.binary || reading.text.size <= DIAGNOSIS_LIMIT) return false;
    return isBrokenJson(reading) || reading.findings.length > 0;
  }

  /** Says more than the indexer's problem does, and may lie before it. */
  get firstError(): LocatedFinding | undefined {
    if (!this.#outcome || !isBrokenJson(this.#outcome.reading)) return undefined;
    return this.findings.find(({ severity }) => severity === 'error') as LocatedFinding | undefined;
  }

  /** The byte that the raw view marks. */
  get mark(): number | undefined {
    const chosen = this.#chosen;
    return chosen && chosen.outcome === this.#outcome ? chosen.offset : this.firstError?.start;
  }

  get offersRepair(): boolean {
    const reading = this.#reading();
    if (!reading) return false;
    if (isBrokenJson(reading)) return this.tooLarge || this.firstError !== undefined;
    return reading.findings.some(({ code }) => REPAIRABLE_NOTE.test(code));
  }

  choose(offset: number): void {
    this.#chosen = { outcome: this.#outcome, offset };
    this.revealing = true;
  }

  /** Valid JSON is scanned only on request, so that opening it costs nothing more. */
  async check(): Promise<void> {
    const reading = this.#reading();
    this.expanded = true;
    if (reading && !this.#outcome && !this.busy) await this.#run(reading);
  }

  get #outcome(): Outcome | undefined {
    return this.#latest?.reading === this.#reading() ? this.#latest : undefined;
  }

  async #run(reading: Reading, findings?: Finding[], signal?: AbortSignal): Promise<void> {
    this.busy = true;
    const outcome = await runJob('diagnose', { text: reading.text, findings }, { signal }).then(
      (located): Outcome => ({ reading, findings: located }),
      ({ message }: Error): Outcome => ({ reading, findings: [], cause: message }),
    );
    if (signal?.aborted) return;
    if (reading === this.#reading()) this.#latest = outcome;
    this.busy = false;
  }
}
