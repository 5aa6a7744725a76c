import type { Run } from '@/lib/engine/jobs/highlight';
import type { IndexedBody } from '@/lib/engine/jobs/indexed-body';
import { t } from '@/lib/i18n/messages';
import type { Code, CodeRequest } from '@/lib/tools/code/generate';
import { LANGUAGES, type Language } from '@/lib/tools/code/languages';
import type { Type } from '@/lib/tools/code/model';
import { JobRun } from '@/components/ui/job-run.svelte';

/** Longer code is shown without colours. */
const HIGHLIGHT_LIMIT = 200_000;

export type Wishes = Omit<CodeRequest, 'type'>;

/** The code for one body. Its shape is inferred once, however often the wishes change. */
export class CodeState {
  readonly run = new JobRun();
  code = $state.raw<Code & { language: Language }>();
  runs = $state.raw<Run[]>([]);
  readonly #report: (error: unknown) => void;
  #inferred: { body: Blob; type: Type } | undefined;
  #inferring: Blob | undefined;
  #wishes: Wishes | undefined;
  readonly #highlighting = new JobRun();

  constructor(report: (error: unknown) => void) {
    this.#report = report;
  }

  async update(
    body: Blob | undefined,
    wishes: Wishes,
    input: () => Promise<IndexedBody>,
  ): Promise<void> {
    this.#wishes = wishes;
    if (!body) return this.clear();
    if (body === this.#inferred?.body) return this.#write();
    if (body === this.#inferring && this.run.phase === 'running') return;
    this.clear();
    this.#inferring = body;
    const result = await this.run.start('types', input);
    if (!result) return;
    if ('refusal' in result) {
      this.run.failure = t(`code.${result.refusal}`, { limit: result.limit });
      return;
    }
    this.#inferred = { body, type: result.type };
    await this.#write();
  }

  clear(): void {
    this.run.reset();
    this.#highlighting.reset();
    this.code = this.#inferred = this.#inferring = undefined;
  }

  async #write(): Promise<void> {
    const wishes = this.#wishes;
    if (!wishes || !this.#inferred) return;
    const code = await this.run.start('code', { ...wishes, type: this.#inferred.type });
    // Code that no longer matches the controls must not be copied.
    if (!code && this.run.phase !== 'running') this.code = undefined;
    if (!code) return;
    const language = LANGUAGES[wishes.language];
    this.code = { ...code, language };
    await this.#highlight(new Blob([code.text]), language);
  }

  async #highlight(text: Blob, { grammar }: Language): Promise<void> {
    this.runs = [];
    this.#highlighting.reset();
    if (text.size > HIGHLIGHT_LIMIT) return;
    const run = this.#highlighting;
    this.runs = (await run.start('highlight', { text, format: grammar })) ?? this.runs;
    if (run.cause) this.#report(run.cause);
  }
}
