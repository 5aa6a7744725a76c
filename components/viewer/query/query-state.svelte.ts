import { indexedBodyOf } from '@/lib/engine/jobs/indexed-body';
import type { QueryReport } from '@/lib/engine/jobs/query';
import type { JobResult } from '@/lib/engine/jobs/registry';
import type { DocumentState } from '@/lib/engine/json-document';
import { t } from '@/lib/i18n/messages';
import { rememberQuery } from '@/lib/storage/query-history';
import type { LanguageId } from '@/lib/tools/query/completion';
import type { QueryLink } from '@/lib/viewer/fragment';
import { JobRun } from '@/components/ui/job-run.svelte';
import type { ViewerSession } from '../session.svelte';
import type { Scope } from '../tools/scope';
import { GrowingResult } from './growing-result';
import { describeLimit, describeMistake, describeSummary, LANGUAGES } from './languages';

/** A query runs as it is typed once the keys have rested this long. */
const TYPING_PAUSE_MS = 200;
/** One that then takes longer than this is not cheap, and is left for Enter. */
const CHEAP_MS = 1500;

interface QueryError {
  message: string;
  position?: number;
}

/** What the query bar holds, and the query that it runs. */
export class QueryState {
  readonly viewer: ViewerSession;
  readonly run = new JobRun();
  language = $state<LanguageId>('jsonpath');
  text = $state('');
  /** What is queried in place of the whole source. One from a result has no place in the source. */
  node = $state.raw<Scope & { isInSource: boolean }>();
  sourceStatus = $state.raw<DocumentState>();
  /** Runs once the document is whole. */
  waiting = $state.raw<QueryLink>();
  fault = $state.raw<QueryError & QueryLink>();
  gaveNothing = $state(false);
  input: HTMLInputElement | undefined;
  /** The run of what is being typed. It shows nothing but a whole result. */
  readonly #trial = new JobRun();
  #trialTimer: ReturnType<typeof setTimeout> | undefined;

  constructor(viewer: ViewerSession) {
    this.viewer = viewer;
    const { changes } = viewer;
    changes.watch(
      () => viewer.layers.source,
      () => {
        this.close();
        this.node = undefined;
      },
    );
    changes.watch(
      () => viewer.chosenNode,
      (node) => {
        if (node) this.node = { ...node, isInSource: viewer.document === viewer.layers.source };
      },
    );
    changes.add(() => void this.#runWaiting());
    void this.#runWaiting();
  }

  get canRun(): boolean {
    return this.node !== undefined || this.#isSourceWhole;
  }

  focus(): void {
    this.input?.focus();
  }

  follow(link: QueryLink): void {
    this.language = link.language;
    this.text = link.text;
    this.node = undefined;
    this.#ask(link);
  }

  submit(): void {
    const { language } = this;
    const text = this.text.trim();
    if (!text) return this.showOriginal();
    this.#ask({ language, text });
    rememberQuery({ language, text }).catch((error) => this.viewer.report(error));
  }

  /** The user has changed the text or the language. */
  edit(): void {
    this.#endTrial();
    this.#trialTimer = setTimeout(() => void this.#runTrial(), TYPING_PAUSE_MS);
  }

  showOriginal(): void {
    this.#ask(undefined);
    this.viewer.stack.setResult(undefined);
  }

  close(): void {
    this.run.reset();
    this.#endTrial();
  }

  get #isSourceWhole(): boolean {
    return this.sourceStatus?.complete === true && !this.sourceStatus.problem;
  }

  /** A node of a result, or of a source that is cut short or invalid, is queried by itself. */
  get #nodeApart(): Scope | undefined {
    return this.node?.isInSource && this.#isSourceWhole ? undefined : this.node;
  }

  async #runWaiting(): Promise<void> {
    const { viewer, run, waiting: link } = this;
    this.sourceStatus = viewer.layers.statusOf(viewer.layers.source);
    if (!link || !this.canRun) return;
    this.waiting = undefined;
    const result = this.#newResult(link);
    viewer.tree.awaitsResult = true;
    const answer = await this.#start(run, link, (report) => {
      if (result.isLeft) return run.reset();
      run.progress = report.progress;
      this.#add(result, report);
    });
    // Another run may have taken this one's place.
    viewer.tree.awaitsResult = run.phase === 'running';
    const outcome = answer?.outcome;
    if (!outcome || 'error' in outcome || 'limit' in outcome) result.finish(t('query.stopped'));
    if (!outcome) return;
    if ('limit' in outcome) run.failure = describeLimit(link.language, outcome);
    else if ('error' in outcome) {
      const { position } = outcome.error;
      this.#mark({ ...link, message: describeMistake(outcome.error), position });
    } else this.#finish(result, answer.rest, describeSummary(link.language, outcome));
  }

  /** A query that is half typed is often wrong, so nothing is said of a failure. */
  async #runTrial(): Promise<void> {
    const { viewer, language } = this;
    const link = { language, text: this.text.trim() };
    const { size } = (this.node ?? viewer.layers.source).body;
    if (!this.canRun || size > LANGUAGES[language].cheapSize) return;
    if (!link.text) return this.showOriginal();
    this.#trialTimer = setTimeout(() => this.#trial.reset(), CHEAP_MS);
    const result = this.#newResult(link);
    const reports: QueryReport[] = [];
    const answer = await this.#start(this.#trial, link, (report) => reports.push(report));
    if (!answer || 'error' in answer.outcome || 'limit' in answer.outcome) return;
    this.#ask(undefined);
    for (const report of reports) this.#add(result, report);
    this.#finish(result, answer.rest, describeSummary(language, answer.outcome));
  }

  #endTrial(): void {
    clearTimeout(this.#trialTimer);
    this.#trial.reset();
  }

  #start(
    run: JobRun,
    { language, text }: QueryLink,
    onReport: (report: QueryReport) => void,
  ): Promise<JobResult<'query'> | undefined> {
    const { source } = this.viewer.layers;
    const apart = this.#nodeApart;
    const root = this.node?.start;
    return run.start(
      'query',
      async () => {
        const document = apart ? { body: apart.body } : await indexedBodyOf(source, root);
        return { document, language, query: text };
      },
      onReport,
    );
  }

  #newResult(link: QueryLink): GrowingResult {
    const facts = { ...link, start: this.#nodeApart?.start ?? 0, isOfNode: Boolean(this.node) };
    return new GrowingResult(this.viewer, facts, this.node?.isInSource ?? true);
  }

  #add(result: GrowingResult, report: QueryReport): void {
    const { viewer } = this;
    const hadBegun = result.hasBegun;
    result.add(report);
    const isHidden = viewer.view === 'raw' || viewer.view === 'headers';
    if (isHidden && result.hasBegun && !hadBegun) {
      viewer.show('tree', { takesFocus: !this.input?.matches(':focus') });
    }
  }

  #finish(result: GrowingResult, rest: QueryReport, summary: string): void {
    this.#add(result, rest);
    result.finish(summary);
    this.gaveNothing = !result.hasBegun;
    if (this.gaveNothing) this.viewer.stack.setResult(undefined);
  }

  #ask(link: QueryLink | undefined): void {
    this.close();
    this.fault = undefined;
    this.gaveNothing = false;
    this.waiting = link?.text ? link : undefined;
    void this.#runWaiting();
  }

  #mark(fault: QueryError & QueryLink): void {
    this.fault = fault;
    if (fault.position === undefined || this.text !== fault.text) return;
    this.input?.setSelectionRange(fault.position, fault.position);
  }
}
