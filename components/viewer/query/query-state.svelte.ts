import type { DocumentState } from '@/lib/engine/client';
import { rememberQuery } from '@/lib/storage/query-history';
import type { LanguageId } from '@/lib/tools/query/completion';
import type { QueryLink } from '@/lib/viewer/fragment';
import type { DerivedDocuments } from '../output/derived-documents.svelte';
import type { Scope } from '../tools/scope';
import { JobRun } from '@/components/ui/job-run.svelte';
import { LANGUAGES, type QueryError } from './languages';

/** The query bar. It outlives its elements, which go whenever the document under it is replaced. */
export class QueryState {
  readonly documents: DerivedDocuments;
  readonly run = new JobRun();
  isOpen = $state(false);
  language = $state<LanguageId>('jsonpath');
  text = $state('');
  /** What is queried in place of the whole source. One from a result has no place in the source. */
  node = $state.raw<Scope & { isInSource: boolean; sourceBody: Blob }>();
  sourceStatus = $state.raw<DocumentState>();
  /** Runs once the document is whole. */
  waiting = $state.raw<QueryLink>();
  fault = $state.raw<QueryError & QueryLink>();
  gaveNothing = $state(false);
  input: HTMLInputElement | undefined;
  hasFocus = false;

  constructor(documents: DerivedDocuments) {
    this.documents = documents;
  }

  get canRun(): boolean {
    const { complete = false, problem } = this.sourceStatus ?? {};
    return this.node !== undefined || (complete && !problem);
  }

  focus(): void {
    this.hasFocus = true;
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
    rememberQuery({ language, text }).catch((error) => this.documents.report(error));
  }

  async runWaiting(): Promise<void> {
    const { documents, node, waiting: link } = this;
    if (!link || !this.canRun) return;
    this.waiting = undefined;
    const sourceBody = documents.source.body;
    const { evaluate } = LANGUAGES[link.language];
    const whole = node ? undefined : documents.source;
    const outcome = await evaluate(this.run, node?.body ?? sourceBody, link.text, whole);
    if (!outcome || documents.source.body !== sourceBody) return;
    if ('fault' in outcome) return this.#mark({ ...outcome.fault, ...link });
    const { json, summary } = outcome;
    this.gaveNothing = json.size === 0;
    if (this.gaveNothing) return documents.leaveResult();
    const offsets = node && !node.isInSource ? undefined : outcome.offsets;
    const place = { offsets, start: node?.start ?? 0, sourceBody };
    documents.showResult(json, { ...link, ...place, summary, isOfNode: node !== undefined });
  }

  showOriginal(): void {
    this.#ask(undefined);
    this.documents.leaveResult();
  }

  close(): void {
    this.isOpen = this.hasFocus = false;
    this.node = undefined;
    this.showOriginal();
  }

  #ask(link: QueryLink | undefined): void {
    this.run.reset();
    this.fault = undefined;
    this.gaveNothing = false;
    this.waiting = link?.text ? link : undefined;
  }

  #mark(fault: QueryError & QueryLink): void {
    this.fault = fault;
    if (fault.position === undefined || this.text !== fault.text) return;
    this.input?.setSelectionRange(fault.position, fault.position);
  }
}
