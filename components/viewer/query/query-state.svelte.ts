import { documentOf } from '@/lib/engine/connect';
import type { DocumentState } from '@/lib/engine/json-document';
import { rememberQuery } from '@/lib/storage/query-history';
import type { LanguageId } from '@/lib/tools/query/completion';
import type { QueryLink } from '@/lib/viewer/fragment';
import { JobRun } from '@/components/ui/job-run.svelte';
import type { ViewerSession } from '../session.svelte';
import type { Scope } from '../tools/scope';
import { LANGUAGES, type QueryError } from './languages';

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

  constructor(viewer: ViewerSession) {
    this.viewer = viewer;
    const { changes } = viewer;
    changes.watch(
      () => viewer.layers.source,
      () => {
        this.run.reset();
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
    const { complete = false, problem } = this.sourceStatus ?? {};
    return this.node !== undefined || (complete && !problem);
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

  showOriginal(): void {
    this.#ask(undefined);
    this.viewer.stack.setResult(undefined);
  }

  close(): void {
    this.run.reset();
  }

  async #runWaiting(): Promise<void> {
    const { viewer, node, waiting: link } = this;
    const { source } = viewer.layers;
    this.sourceStatus = viewer.layers.statusOf(source);
    if (!link || !this.canRun) return;
    this.waiting = undefined;
    const { evaluate } = LANGUAGES[link.language];
    const outcome = await evaluate(
      this.run,
      (node ?? source).body,
      link.text,
      node ? undefined : source,
    );
    if (!outcome) return;
    if ('fault' in outcome) return this.#mark({ ...outcome.fault, ...link });
    const { json, summary } = outcome;
    this.gaveNothing = json.size === 0;
    if (this.gaveNothing) return viewer.stack.setResult(undefined);
    const offsets = node && !node.isInSource ? undefined : outcome.offsets;
    const place = { offsets, start: node?.start ?? 0, isOfNode: node !== undefined };
    viewer.stack.setResult({ ...link, ...place, summary, document: documentOf(json) });
    const takesFocus = !this.input?.matches(':focus');
    if (viewer.view === 'raw' || viewer.view === 'headers') viewer.show('tree', { takesFocus });
  }

  #ask(link: QueryLink | undefined): void {
    this.run.reset();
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
